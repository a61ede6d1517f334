#include "model/base/fault.h"
#include "model/base/random.h"
#include "model/files/tables/xml_scanner.h"

#include <gtest/gtest.h>

namespace hirka::test {
namespace {

/// Every tag with its attributes and text, and whether the document was refused.
std::string xmlEvents(std::string_view xml, std::size_t chunkBytes)
{
    std::string events;
    const XmlHandlers handlers{.open =
                                   [&](const XmlElement& element) {
                                       events.append(element.textBefore).append("{").append(element.name);
                                       for (const char** word = element.attributes; *word != nullptr; ++word)
                                           events.append("|").append(*word);
                                       events += '|';
                                   },
                               .close =
                                   [&](std::string_view name, std::string_view text) {
                                       events.append(text).append("}").append(name);
                                       return true;
                                   }};
    try {
        XmlScanner scanner(handlers);
        for (std::size_t at = 0; at < xml.size(); at += chunkBytes)
            scanner.feed(xml.substr(at, chunkBytes));
        scanner.feed({});
    } catch (const InputError&) {
        return "refused";
    }
    return events;
}

TEST(XmlScanner, RowsThatBypassExpatReadAsItWouldReadThem)
{
    const std::string row = R"(<t:row a="1" b="Схід №2"><c v="x">5 "т"</c><e/><p>a<s c="2"/>b</p></t:row>)";
    const std::string sheet = "<sheet>" + row + row + row + row + "</sheet>";
    const std::vector<std::string> oddities{"&amp;",
                                            "&",
                                            "<",
                                            ">",
                                            "\"",
                                            "'",
                                            " ",
                                            "\n",
                                            "\r\n",
                                            "\t",
                                            "/",
                                            "]]>",
                                            "=",
                                            "-",
                                            "\xD0",
                                            "\xFF",
                                            "\xC0\x80",
                                            "\xED\xA0\x80",
                                            " a=\"2\"",
                                            "</t:row>",
                                            "<e/>",
                                            "</c>",
                                            "😀",
                                            "\x01",
                                            "<!--",
                                            "-->",
                                            "<![CDATA[",
                                            "<!-- </t:row><e/> -->",
                                            std::string(1, '\0')};
    Random random(1, Purpose::Sample);
    int refused = 0;
    for (int trial = 0; trial < 3000; ++trial) {
        std::string xml = sheet;
        for (int edits = trial % 3; edits > 0; --edits)
            xml.replace(random.below(static_cast<int>(xml.size())), random.below(2),
                        oddities[random.below(static_cast<int>(oddities.size()))]);
        if (trial % 7 == 0)
            xml.insert(0, R"(<?xml version="1.0" encoding="ISO-8859-1"?>)");
        // Fed by the byte, it never sees a row's end, and Expat reads all.
        const std::string expected = xmlEvents(xml, 1);
        refused += expected == "refused" ? 1 : 0;
        ASSERT_EQ(xmlEvents(xml, 20 + random.below(400)), expected) << xml;
    }
    EXPECT_GT(refused, 500);
    EXPECT_LT(refused, 2000);
}

} // namespace
} // namespace hirka::test
