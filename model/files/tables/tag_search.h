#pragma once

#include <string>

/// Looks at markup without parsing it, which is many times quicker, so that a file past a limit is refused at
/// once.
namespace hirka {

/// Where "<element" or "<prefix:element" begins. Text cannot hold a bare "<".
std::size_t startTagAt(std::string_view xml, std::string_view element);

/// Counts the rows of XML that comes in pieces. Throws InputError past the limit.
class RowCounter {
public:
    explicit RowCounter(std::string_view element) : m_element(element) {}

    void feed(std::string_view chunk);

private:
    std::string_view m_element;
    std::string m_window;
    int m_rows = 0;
};

/// Throws InputError for a web page with too many rows, or with a tag of so many attributes that libxml2,
/// which compares each with all the others, would take minutes.
void requireModestHtml(std::string_view html);

} // namespace hirka
