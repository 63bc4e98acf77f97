namespace reglaze::log {}
