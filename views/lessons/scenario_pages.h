#pragma once

#include "views/lessons/scenario_page.h"

/// What each page of the scenario editor holds.
namespace hirka {

/// One group of the table of settings, in `form` or else on a card of its own.
QFormLayout* addSettingGroup(ScenarioPage& page, const std::string& key, QFormLayout* form = nullptr);
/// With their currency.
void addRates(ScenarioPage& page);

void buildGeneralPage(ScenarioPage& page);
void buildTrainsPage(ScenarioPage& page);
void buildYardPage(ScenarioPage& page);
/// The groups of the table of settings that have these keys.
void buildSettingsPage(ScenarioPage& page, const std::vector<std::string>& groups);
/// The groups that no other page shows.
void buildOtherSettingsPage(ScenarioPage& page);
void buildCostsPage(ScenarioPage& page);

void buildDisturbancesPage(ScenarioPage& page);
void buildLessonPage(ScenarioPage& page);

/// "list[3]"
std::string itemKeyOf(const char* list, std::size_t index);

} // namespace hirka
