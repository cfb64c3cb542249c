# What a Linux desktop wants of an installed copy, and the Debian package.
install(FILES resources/desktop/formalex-workbench.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/formalex.xml DESTINATION ${data}/mime/packages)
install(FILES resources/icons/formalex.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/syntax/fl.xml DESTINATION ${data}/org.kde.syntax-highlighting/syntax)

set(manual ${CMAKE_BINARY_DIR}/formalex.1)
configure_file(resources/desktop/formalex.1.in ${manual} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${manual}.gz PATHS ${manual} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
foreach(program ${FORMALEX_PROGRAMS})
    install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1.gz)
endforeach()

# About shows these. On a system other than Debian there are none to copy.
find_program(DPKG_QUERY dpkg-query)
if(DPKG_QUERY AND Qt6_DIR MATCHES "^/usr/lib/")
    set(notices ${CMAKE_BINARY_DIR}/share/formalex/notices)
    get_target_property(formats PkgConfig::FORMATS INTERFACE_LINK_LIBRARIES)
    get_target_property(poppler PkgConfig::POPPLER_CPP INTERFACE_LINK_LIBRARIES)
    file(GLOB used /usr/share/hunspell/en_US.dic /usr/share/hunspell/es_ES.dic /usr/share/wordnet/data.verb
         /usr/share/mythes/th_es_ES_v2.dat /usr/include/boost/version.hpp)
    execute_process(COMMAND ${PROJECT_SOURCE_DIR}/installer/notices ${notices} ${used} ${Qt6_DIR}/Qt6Config.cmake
                            ${formats} ${poppler} ${GRAPHVIZ_dot} ${STEMMER_LIBRARY}
                            ${CADICAL_LIBRARY} ${BUDDY_LIBRARY})
    install(DIRECTORY ${notices} DESTINATION ${data}/formalex OPTIONAL)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME formalex)
set(CPACK_PACKAGE_CONTACT "The FormaLex Workbench project" CACHE STRING "The package's Maintainer field")
set(CPACK_STRIP_FILES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION editors)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
"Write a regulation beside its encoding in the FL language, and have a model
checker find contradictions, impossible permissions and other defects. The
package has the drafting workbench and a command-line program.")

# Linked libraries are found by dpkg-shlibdeps. It cannot see what is loaded at run time: Qt's
# platform plug-ins, the dictionaries, and fonts for the report and for FL's symbols.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "qt6-qpa-plugins, hunspell-en-us, hunspell-es, wordnet-base, mythes-es, fonts-dejavu-core, fonts-droid-fallback, fonts-liberation")
# SPIN compiles each model: with tcc to start quickly, and with gcc for a long search.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "spin, tcc, gcc, libc6-dev, qt6-translations-l10n, shared-mime-info")
# LibreOffice reads old Word documents, and Tesseract scanned pages.
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "kate, qt6-wayland, libreoffice-writer, tesseract-ocr, tesseract-ocr-spa")
include(CPack)
