#include "model/history/shown/packing.h"

#include <QtEndian>

#include <limits>

namespace hirka {

QByteArray pack(const QCborArray& fields)
{
    return qCompress(fields.toCborValue().toCbor(QCborValue::UseFloat));
}

bool unpacks(const QByteArray& packed)
{
    try {
        return !Unpacker(packed).atEnd();
    } catch (const BrokenPart&) {
        return false;
    }
}

QCborValue packText(const Text& text)
{
    return QByteArray::fromStdString(text.stored());
}

Unpacker::Unpacker(const QByteArray& packed)
{
    // The first four bytes give the length, which Qt would allocate unseen.
    constexpr quint32 kLongestPart = 64U << 20U;
    if (packed.size() <= 4 || qFromBigEndian<quint32>(packed.constData()) > kLongestPart)
        throw BrokenPart();
    QCborParserError fault;
    const QCborValue fields = QCborValue::fromCbor(qUncompress(packed), &fault);
    if (fault.error != QCborError::NoError || !fields.isArray())
        throw BrokenPart();
    m_fields = fields.toArray();
}

QCborValue Unpacker::next(QCborValue::Type type)
{
    QCborValue field = m_fields.at(m_next++);
    if (field.type() != type)
        throw BrokenPart();
    return field;
}

Unpacker Unpacker::list()
{
    Unpacker inner;
    inner.m_fields = next(QCborValue::Array).toArray();
    return inner;
}

double Unpacker::number()
{
    return next(QCborValue::Double).toDouble();
}

int Unpacker::whole()
{
    return whole(std::numeric_limits<int>::min(), std::numeric_limits<int>::max());
}

int Unpacker::whole(int least, int most)
{
    const qint64 value = next(QCborValue::Integer).toInteger();
    if (value < least || value > most)
        throw BrokenPart();
    return static_cast<int>(value);
}

bool Unpacker::flag()
{
    return next(m_fields.at(m_next).isTrue() ? QCborValue::True : QCborValue::False).toBool();
}

std::string Unpacker::string()
{
    return next(QCborValue::ByteArray).toByteArray().toStdString();
}

Text Unpacker::text()
{
    std::optional<Text> words = Text::fromStored(string());
    if (!words)
        throw BrokenPart();
    return std::move(*words);
}

} // namespace hirka
