hirka_view(hirka_lab_view hirka_lab hirka_braking hirka_history hirka_charts hirka_yard hirka_design_view
    hirka_import_view)
