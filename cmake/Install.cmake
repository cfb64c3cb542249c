# The programs look for their workers beside themselves and carry their resources inside, so an
# installed copy works from any prefix and can be moved.
set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/formalex)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS ${FORMALEX_PROGRAMS} RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
install(DIRECTORY resources/examples DESTINATION ${data}/formalex FILES_MATCHING PATTERN "*.fl" PATTERN "*.docx")
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DOCDIR} OPTIONAL)
