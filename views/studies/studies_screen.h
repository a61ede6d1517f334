#pragma once

#include <QWidget>

namespace hirka {

class Workspace;

/// Studies over many simulated days: optimising and comparing policies, and sweeping the traffic.
class StudiesScreen : public QWidget {
    Q_OBJECT

public:
    explicit StudiesScreen(Workspace& workspace, QWidget* parent = nullptr);
};

} // namespace hirka
