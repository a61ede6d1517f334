#pragma once

#include "model/station/scenario.h"
#include "views/common/card.h"

class QComboBox;

namespace hirka {

class TrafficFileRow;
class Workspace;

/// Where the lab's train comes from. Trains that were opened or edited stay in its list.
class TrainPicker : public Card {
    Q_OBJECT

public:
    explicit TrainPicker(Workspace& workspace, QWidget* parent = nullptr);

    [[nodiscard]] const Train& train() const { return m_train; }
    /// Generated trains and the design runners follow it.
    void setScenario(const Scenario& scenario);
    /// With their wagons listed: those of the traffic file, or else the scenario's own.
    [[nodiscard]] const std::vector<Train>& recordedTrains() const { return m_recorded; }
    /// A train with no aim points gets some, so that its cuts meet standing wagons.
    void addTrain(const Train& train);
    /// Emits refused() for a bad file, and keeps the present train.
    void open(const QString& path);
    /// Emits nothing.
    void keepEdited(const Train& train);
    /// The present train is now in a file.
    void markSaved();
    /// Places in the list of the trains whose changes are in no file.
    [[nodiscard]] std::vector<int> unsavedTrains() const;
    void pick(int index);
    [[nodiscard]] QString trainTitle() const;

signals:
    void picked();
    void editOrdered();
    void refused(const QString& message);

private:
    struct KeptTrain {
        Train train{};
        bool edited = false;
        bool unsaved = false;
    };

    void addSourceButtons(Workspace& workspace);
    void listRecordedTrains();
    void showTrain(int index);
    [[nodiscard]] Train trainAt(int index) const;

    Scenario m_scenario;
    Train m_train;
    std::vector<KeptTrain> m_kept;
    std::vector<Train> m_recorded;
    std::uint64_t m_generated = 0;
    QComboBox* m_list;
    TrafficFileRow* m_file;
    QComboBox* m_recordedList;
    QLabel* m_summary;
};

} // namespace hirka
