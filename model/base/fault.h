#pragma once

#include "model/base/text.h"

#include <exception>

namespace hirka {

/// One thing wrong with a user's input: what, where, and how to mend it.
struct Fault {
    Text cause{};
    Text remedy{};
    int line = 0;       ///< from 1; 0 when there is no line
    std::string file{}; ///< empty when the input is not a file
    std::string key{};  ///< the scenario key at fault, such as "weather.wind_mps"; a reader finds its line
};

/// Bad input, as opposed to a defect of the program. Holds every fault that was found.
class InputError : public std::exception {
public:
    explicit InputError(std::vector<Fault> faults);
    explicit InputError(Text cause, Text remedy = {});

    [[nodiscard]] const std::vector<Fault>& faults() const { return m_faults; }
    [[nodiscard]] const char* what() const noexcept override { return m_english.c_str(); }

private:
    std::vector<Fault> m_faults;
    std::string m_english;
};

/// Gathers faults, so that a user sees all of them at once.
class Faults {
public:
    void add(Fault fault) { m_faults.push_back(std::move(fault)); }
    void add(const std::vector<Fault>& faults);
    /// Adds a fault unless `low <= value <= high`; NaN is never in range.
    void requireRange(const std::string& key, double value, double low, double high);

    [[nodiscard]] const std::vector<Fault>& list() const { return m_faults; }
    [[nodiscard]] bool empty() const { return m_faults.empty(); }
    void throwIfAny() const;

private:
    std::vector<Fault> m_faults;
};

/// "file, line 3: cause Remedy."
Text describe(const Fault& fault);

} // namespace hirka
