#pragma once

#include "model/files/file_io.h"

#include <functional>
#include <optional>
#include <span>

namespace hirka {

/// A TOML table that is being read or written, so that one description of a record serves both.
/// Writing puts each value down. Reading replaces it if the file gives a sound one, and notes a
/// fault if it gives another. Each call tells whether the value was read or written.
class Fields {
public:
    using Key = const std::string&;
    using Describe = std::function<void(Fields&)>;
    using Rows = std::vector<std::vector<double>>;

    virtual ~Fields() = default;

    virtual bool number(Key key, double& value) = 0;
    virtual bool whole(Key key, int& value) = 0;
    virtual bool seed(Key key, std::uint64_t& value) = 0;
    virtual bool flag(Key key, bool& value) = 0;
    /// Seconds since 1970, as a date and time with no zone.
    virtual bool clock(Key key, std::int64_t& value) = 0;
    virtual bool words(Key key, std::string& value) = 0;
    virtual bool paragraphs(Key key, std::vector<std::string>& values) = 0;
    /// With a `count`, exactly that many.
    virtual bool numbers(Key key, std::vector<double>& values, std::size_t count) = 0;
    virtual bool wholes(Key key, std::vector<int>& values) = 0;
    virtual bool rows(Key key, Rows& values, std::size_t rowCount, std::size_t columnCount) = 0;
    virtual bool table(Key key, const Describe& describe) = 0;
    /// Writes `count` tables, or reads as many as there are.
    virtual bool tables(Key key, std::size_t count,
                        const std::function<void(Fields&, std::size_t)>& describe) = 0;

    [[nodiscard]] virtual bool reading() const = 0;
    /// A comment for the next value that is written.
    virtual void note(const std::string& /*comment*/) {}
    /// What follows matters only in reading.
    [[nodiscard]] virtual std::vector<std::string> keys() const { return {}; }
    [[nodiscard]] virtual bool has(Key /*key*/) const { return false; }
    [[nodiscard]] virtual bool holdsTable(Key /*key*/) const { return false; }
    /// Notes the faults of the InputError that `read` may throw.
    void attempt(Key key, const std::function<void()>& read);
    /// A fault at the key's line, unless it names a file of its own. Its line, if any, counts from
    /// the key's.
    virtual void refuse(Key /*key*/, const Fault& /*fault*/) {}
    /// A fault if the key is absent; with an empty key, if any that was asked for is.
    virtual void require(Key /*key*/) {}

    bool fixedNumbers(Key key, std::span<double> values);
    bool optionalNumber(Key key, std::optional<double>& value);
    /// A whole number that counts from 1 in the file and from 0 in the model.
    bool ordinal(Key key, int& index);
    /// One of `names`, which are in the order of the enumeration.
    template <typename Enumeration>
    bool choice(Key key, Enumeration& value, const std::vector<std::string>& names)
    {
        const auto index = choose(key, static_cast<std::size_t>(value), names);
        value = index ? static_cast<Enumeration>(*index) : value;
        return index.has_value();
    }
    template <typename Item, typename DescribeItem>
    bool list(Key key, std::vector<Item>& items, const DescribeItem& describe)
    {
        std::vector<Item> read;
        const bool given = tables(key, items.size(), [&](Fields& fields, std::size_t index) {
            describe(fields, reading() ? read.emplace_back() : items[index]);
        });
        if (given && reading())
            items = std::move(read);
        return given;
    }

private:
    std::optional<std::size_t> choose(Key key, std::size_t current, const std::vector<std::string>& names);
};

/// Reads a TOML file through `describe`, then asks `check` for the model's own faults and finds their
/// lines by Fault::key. Throws InputError with all of them, and with each key that nobody asked for.
void readToml(const InputFile& file, const Fields::Describe& describe,
              const std::function<std::vector<Fault>()>& check = {});
QByteArray writeToml(const Fields::Describe& describe);
/// Leaves out each value, and each whole list of tables, that `base` gives alike.
QByteArray writeToml(const Fields::Describe& describe, const Fields::Describe& base);

} // namespace hirka
