# The programs look for the engine beside themselves and carry their resources inside, so an
# installed copy works from any prefix and can be moved.
set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/formalex)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS formalex formalex-workbench formalex-engine RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(DIRECTORY resources/examples DESTINATION ${data}/formalex FILES_MATCHING PATTERN "*.fl" PATTERN "*.docx")
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)

install(FILES resources/desktop/formalex-workbench.desktop DESTINATION ${data}/applications)
install(FILES resources/desktop/formalex.xml DESTINATION ${data}/mime/packages)
install(FILES resources/icons/formalex.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES resources/syntax/fl.xml DESTINATION ${data}/org.kde.syntax-highlighting/syntax)

set(manual ${CMAKE_BINARY_DIR}/formalex.1)
configure_file(resources/desktop/formalex.1.in ${manual} @ONLY)
file(ARCHIVE_CREATE OUTPUT ${manual}.gz PATHS ${manual} FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
foreach(program formalex formalex-workbench formalex-engine)
    install(FILES ${manual}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1.gz)
endforeach()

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
