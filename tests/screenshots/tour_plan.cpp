#include "tests/screenshots/tour.h"

namespace hirka::test {

void tourPlan(Tour& tour)
{
    QWidget& screen = tour.open(Screen::Plan);
    tour.camera.forTour(tour.window, "plan-empty");
    tour.click(screen, "planSample");
    tour.camera.settle();
    tour.camera.forManual(tour.window, "plan");
    tour.camera.everyTab(tour.window, screen, "plan");
}

} // namespace hirka::test
