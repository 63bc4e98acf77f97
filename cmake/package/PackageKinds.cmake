# CPack reads this once for each kind of package.

if(CPACK_GENERATOR STREQUAL ZIP)
    set(component windows)
    set(CPACK_PACKAGE_FILE_NAME reglaze-${CPACK_PACKAGE_VERSION}-windows)
else()
    set(component linux)
    set(CPACK_PACKAGE_FILE_NAME reglaze-${CPACK_PACKAGE_VERSION}-linux-x86_64)
endif()
list(REMOVE_AT CPACK_INSTALL_CMAKE_PROJECTS 2)
list(INSERT CPACK_INSTALL_CMAKE_PROJECTS 2 ${component})

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION otherosfs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# Loaded at run time, so dpkg-shlibdeps does not see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libegl1, libgl1")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS wine)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Drop-in d3d8.dll and d3d9.dll for games under Wine, the reglaze command that
installs them, and native libraries and headers for source ports.")
