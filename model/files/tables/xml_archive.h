#pragma once

#include <QByteArray>
#include <functional>
#include <memory>
#include <string>

struct zip;

namespace hirka {

/// An XML element as it opens. Names have no namespace prefix.
struct XmlElement {
    std::string_view name{};
    const char** attributes = nullptr; ///< name, value, name, value, and a null

    /// Empty if it is absent.
    [[nodiscard]] std::string_view attribute(std::string_view wanted) const;
};

struct XmlHandlers {
    std::function<void(const XmlElement&)> open{};
    /// Gets the text since the last tag. Returns false to stop.
    std::function<bool(std::string_view name, std::string_view text)> close{};
    std::function<void(double fractionRead)> progress{};
};

/// A zip archive of XML parts. They are unpacked as they are read, within limits of size and nesting.
/// Everything here throws InputError.
class XmlArchive {
public:
    explicit XmlArchive(QByteArray bytes);

    [[nodiscard]] bool has(const std::string& part) const;
    void scan(const std::string& part, const XmlHandlers& handlers) const;

private:
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
};

} // namespace hirka
