#pragma once

#include "model/hump/train.h"

#include <QWidget>

namespace hirka {

/// A train cut by cut, with its head to the right: each wagon as tall as it is heavy, over its track.
class ConsistStrip : public QWidget {
    Q_OBJECT

public:
    explicit ConsistStrip(std::shared_ptr<const Train> train, QWidget* parent = nullptr);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    [[nodiscard]] QRectF slot(int cut, int wagon) const;

    std::shared_ptr<const Train> m_train;
};

} // namespace hirka
