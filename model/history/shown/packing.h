#pragma once

#include "model/base/text.h"

#include <QCborArray>

/// A stored part is a CBOR array, compressed with zlib. Fields stand in a fixed order; a later release may
/// add some at the end of any array, and new values at the end of any enumeration.
namespace hirka {

/// The bytes are not what this or an earlier release stored.
struct BrokenPart : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "a stored part is broken"; }
};

QByteArray pack(const QCborArray& fields);
bool unpacks(const QByteArray& packed);
QCborValue packText(const Text& text);

template <typename Items, typename PackItem>
QCborValue packEach(const Items& items, const PackItem& packItem)
{
    QCborArray list;
    for (const auto& item : items)
        list.append(QCborValue(packItem(item)));
    return list;
}

/// Reads the fields of an array in order. Every call may throw BrokenPart.
class Unpacker {
public:
    explicit Unpacker(const QByteArray& packed);

    [[nodiscard]] bool atEnd() const { return m_next >= m_fields.size(); }
    Unpacker list();
    double number();
    int whole();
    int whole(int least, int most);
    bool flag();
    std::string string();
    Text text();

    /// The next field is a list of arrays, and `read` gets each.
    template <typename Read>
    auto each(const Read& read)
    {
        std::vector<std::invoke_result_t<Read, Unpacker&>> items;
        for (Unpacker all = list(); !all.atEnd();) {
            Unpacker item = all.list();
            items.push_back(read(item));
        }
        return items;
    }

private:
    Unpacker() = default;
    QCborValue next(QCborValue::Type type);

    QCborArray m_fields;
    qsizetype m_next = 0;
};

} // namespace hirka
