#pragma once

#include "views/charts/study_page.h"

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace hirka {

class PolicyList;
class SegmentedChoice;
class StudyControls;

/// Searches for the cheapest table of speeds, and adds it to the policies.
class OptimizePage : public StudyPage {
    Q_OBJECT

public:
    OptimizePage(const StudyControls& controls, PolicyList& policies);

protected:
    void start() override;

private:
    const StudyControls& m_controls;
    PolicyList& m_policies;
    SegmentedChoice* m_method;
    QSpinBox* m_searchDays;
    QSpinBox* m_testDays;
};

/// Tries the ticked policies on the same days.
class ComparePage : public StudyPage {
    Q_OBJECT

public:
    ComparePage(const StudyControls& controls, const PolicyList& policies);

protected:
    void start() override;

private:
    const StudyControls& m_controls;
    const PolicyList& m_policies;
    QSpinBox* m_days;
};

/// Tries one policy at several arrival rates and Erlang orders.
class SweepPage : public StudyPage {
    Q_OBJECT

public:
    SweepPage(const StudyControls& controls, const PolicyList& policies);

protected:
    void start() override;

private:
    void listPolicies();

    const StudyControls& m_controls;
    const PolicyList& m_policies;
    QComboBox* m_policy;
    QLineEdit* m_rates;
    QLineEdit* m_erlangKs;
    QSpinBox* m_days;
};

} // namespace hirka
