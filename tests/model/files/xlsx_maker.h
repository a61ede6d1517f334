#pragma once

#include <QByteArray>
#include <map>
#include <string>
#include <zip.h>

namespace hirka::test {

inline QByteArray zipped(const std::map<std::string, QByteArray>& parts, int level = 1)
{
    zip_source_t* const target = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(target);
    zip_t* const archive = zip_open_from_source(target, ZIP_TRUNCATE, nullptr);
    for (const auto& part : parts) {
        zip_source_t* const source =
            zip_source_buffer(archive, part.second.constData(), part.second.size(), 0);
        zip_set_file_compression(archive, zip_file_add(archive, part.first.c_str(), source, 0),
                                 level == 0 ? ZIP_CM_STORE : ZIP_CM_DEFLATE, level);
    }
    zip_close(archive);
    zip_stat_t written{};
    zip_source_stat(target, &written);
    QByteArray bytes(static_cast<qsizetype>(written.size), '\0');
    zip_source_open(target);
    zip_source_read(target, bytes.data(), written.size);
    zip_source_close(target);
    zip_source_free(target);
    return bytes;
}

/// The least workbook that holds this XML of a sheet, its shared strings and its styles.
inline QByteArray xlsxOf(const QByteArray& sheet, const QByteArray& strings = "<sst/>", int level = 1,
                         const QByteArray& properties = {}, const QByteArray& styles = "<s/>")
{
    return zipped(
        {{"xl/workbook.xml", "<workbook>" + properties + "<sheet name='Traffic' r:id='1'/></workbook>"},
         {"xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='1' Type='/worksheet' Target='sheet.xml'/></Relationships>"},
         {"xl/sheet.xml", sheet},
         {"xl/styles.xml", styles},
         {"xl/sharedStrings.xml", strings}},
        level);
}

} // namespace hirka::test
