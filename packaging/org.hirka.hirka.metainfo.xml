<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.hirka.hirka</id>
  <name>Hirka</name>
  <summary>Trainer and decision aid for a railway hump yard</summary>
  <summary xml:lang="uk">Тренажер і порадник для сортувальної гірки</summary>
  <summary xml:lang="ru">Тренажёр и советчик для сортировочной горки</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Hirka simulates a hump yard from real physics. Choose each train's release speed and hump, watch
      the cuts roll through switches and retarders, and learn what each decision cost. It is for
      training and study, and controls no real equipment.
    </p>
    <p xml:lang="uk">
      Hirka моделює сортувальну гірку за законами фізики. Обирайте для кожного состава швидкість розпуску
      та гірку, стежте, як відчепи проходять стрілки й сповільнювачі, і дізнавайтеся ціну кожного рішення.
      Програма призначена для навчання й досліджень і не керує справжнім обладнанням.
    </p>
    <p xml:lang="ru">
      Hirka моделирует сортировочную горку по законам физики. Выбирайте для каждого состава скорость
      роспуска и горку, следите, как отцепы проходят стрелки и замедлители, и узнавайте цену каждого
      решения. Программа предназначена для обучения и исследований и не управляет настоящим оборудованием.
    </p>
  </description>
  <launchable type="desktop-id">hirka.desktop</launchable>
  <provides>
    <binary>hirka</binary>
    <binary>hirka-cli</binary>
  </provides>
  <releases>
    <release version="0.2.0" date="2026-12-24"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
