hirka_model_test(files_test hirka_files PkgConfig::FORMATS)
