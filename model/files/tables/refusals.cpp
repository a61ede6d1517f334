#include "model/files/tables/refusals.h"

#include "model/files/workbook.h"

#include <algorithm>

namespace hirka {
namespace {

Text saveAsTable()
{
    return Text::tr("Open it in a spreadsheet program and save it as XLSX or CSV.");
}

} // namespace

InputError tooManyRows()
{
    return InputError(Text::tr("The file has more than the limit of %1 rows.").arg(kMaxTableRows),
                      Text::tr("Check that it is the right file, or split it."));
}

void requireFewLines(std::string_view text)
{
    if (std::count(text.begin(), text.end(), '\n') + (text.ends_with('\n') ? 0 : 1) > kMaxTableRows)
        throw tooManyRows();
}

InputError damagedWorkbook()
{
    return InputError(Text::tr("The workbook is damaged, or locked with a password."), saveAsTable());
}

InputError unpacksTooLarge()
{
    return InputError(Text::tr("The workbook unpacks to more than the limit of %1 MB, or %2 times its size.")
                          .arg(kMaxUnpackedBytes >> 20)
                          .arg(kMaxPackingRatio),
                      Text::tr("Check that it is the right file, or split it."));
}

InputError nestedTooDeep(int limit)
{
    return InputError(Text::tr("The nesting is deeper than the limit of %1.").arg(limit),
                      Text::tr("Check that it is the right file."));
}

InputError notAWorkbook()
{
    return InputError(Text::tr("This archive is not an XLSX or ODS workbook."), saveAsTable());
}

InputError notATable()
{
    return InputError(Text::tr("This is a web page or a document, not a table."), saveAsTable());
}

} // namespace hirka
