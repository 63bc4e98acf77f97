reglaze_sources(sources .)
reglaze_test(settings_tests SOURCES ${sources} LIBRARIES reglaze_settings)
target_compile_definitions(settings_tests PRIVATE REGLAZE_MANUAL="${PROJECT_SOURCE_DIR}/docs/settings.md")
