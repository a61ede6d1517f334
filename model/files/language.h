#pragma once

#include <QString>
#include <vector>

namespace hirka {

struct Language {
    QString code; ///< "en", "uk" or "ru"
    QString name; ///< in that language
};

std::vector<Language> languages();
/// The first of the system's preferred languages that Hirka speaks, or else "en".
QString systemLanguage();
QString currentLanguage();

/// Sets the words and the default QLocale of the whole program; an empty code takes the system's
/// language. Needs a QCoreApplication. Throws InputError for an unknown code.
void installLanguage(const QString& code = {});

/// The name, description or guidance of a scenario: translated if it ships with Hirka, else as written.
QString scenarioWords(const std::string& words);

} // namespace hirka
