#include "model/base/text.h"

#include <gtest/gtest.h>

namespace hirka {
namespace {

Text storedSample()
{
    return Text::tr("%n cut(s) of %1 at %2", "a sense", 3)
        .arg(Text::tr("train %1").arg(std::string("1;%2")))
        .arg(0.1, 2);
}

TEST(StoredText, IsStillTranslatedWhereItIsShown)
{
    const Text again = Text::fromStored(storedSample().stored()).value_or(Text());
    EXPECT_EQ(again.english(), "3 cuts of train 1;%2 at 0.10");
    const auto translate = [](const char* source, const char* sense, int count) {
        return std::string("[") + source + '|' + (sense ? sense : "-") + '|' + std::to_string(count) + ']';
    };
    EXPECT_EQ(again.render(translate, [](double, int) { return "0,10"; }),
              "[3 cuts of [train 1;%2|-|-1] at 0,10|a sense|3]");
}

/// Histories hold this form.
TEST(StoredText, KeepsItsForm)
{
    const std::string form = "p3;21;%n cut(s) of %1 at %27;a sense2;p-1;8;train %10;1;r4;1;%2n2;0.1;";
    EXPECT_EQ(storedSample().stored(), form);
    EXPECT_EQ(Text::fromStored(form).value_or(Text()).stored(), form);
}

TEST(StoredText, ThatIsCutShortOrEndlessIsRefused)
{
    const std::string form = storedSample().stored();
    for (std::size_t length = 0; length < form.size(); ++length)
        EXPECT_FALSE(Text::fromStored(form.substr(0, length))) << length;
    EXPECT_FALSE(Text::fromStored(form + 'r'));
    EXPECT_FALSE(Text::fromStored("n999;1;"));
    Text doubling = Text::raw("x");
    for (int level = 0; level < 40; ++level)
        doubling = Text::tr("%1%1").arg(doubling);
    EXPECT_FALSE(Text::fromStored(doubling.stored()));
}

} // namespace
} // namespace hirka
