namespace reglaze::shader {}
