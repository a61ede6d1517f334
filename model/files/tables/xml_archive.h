#pragma once

#include "model/files/tables/xml_scanner.h"

#include <QByteArray>
#include <map>

struct zip;

namespace hirka {

/// A zip archive of XML parts. They are unpacked as they are read, within limits of size and nesting.
/// Case and the kind of slash do not matter in a part's name. Everything here throws InputError.
class XmlArchive {
public:
    explicit XmlArchive(QByteArray bytes);

    [[nodiscard]] bool has(const std::string& part) const;
    void scan(const std::string& part, const XmlHandlers& handlers) const;
    /// Scans from the first element of this name, if there is one, and parses nothing before it. A handler
    /// must stop at its end. `passed` is shown the text before it, chunk by chunk.
    void scanFrom(const std::string& part, std::string_view element, const XmlHandlers& handlers,
                  const std::function<void(std::string_view)>& passed = {}) const;

private:
    /// Gives chunks, and then an empty one, until `take` returns false.
    void unpack(const std::string& part,
                const std::function<bool(std::string_view chunk, double fractionRead)>& take) const;

    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_zip;
    std::map<QByteArray, std::uint64_t> m_entries;
};

} // namespace hirka
