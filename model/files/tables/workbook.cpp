#include "model/files/workbook.h"

namespace hirka {

InputError tooManyRows()
{
    return InputError(Text::tr("The file has more than the limit of %1 rows.").arg(kMaxTableRows),
                      Text::tr("Check that it is the right file, or split it."));
}

InputError damagedWorkbook()
{
    return InputError(Text::tr("The workbook is damaged, or locked with a password."),
                      Text::tr("Open it in a spreadsheet program and save it as XLSX or CSV."));
}

} // namespace hirka
