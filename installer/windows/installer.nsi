; Installs FormaLex for one user, with no administrator's rights. `build` gives it the folder FormaLex and removals.nsh.

Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include MUI2.nsh
!include FileFunc.nsh
!include LogicLib.nsh

!define PROGRAM "$INSTDIR\formalex-workbench.exe"
!define CLASSES "Software\Classes"
!define DRAFT "FormaLex.Draft"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\FormaLex"

Name "FormaLex Workbench"
OutFile "FormaLex-${VERSION}-windows-setup.exe"
InstallDir "$LOCALAPPDATA\Programs\FormaLex"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "FormaLex Workbench ${VERSION}"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Spanish

LangString Review ${LANG_ENGLISH} "Review with FormaLex"
LangString Review ${LANG_SPANISH} "Revisar con FormaLex"
LangString Draft ${LANG_ENGLISH} "FormaLex draft"
LangString Draft ${LANG_SPANISH} "Proyecto de FormaLex"
LangString Running ${LANG_ENGLISH} "FormaLex is open. Close it, and then try again."
LangString Running ${LANG_SPANISH} "FormaLex está abierto. Ciérrelo y vuelva a intentarlo."

; A program that is running cannot be opened for writing.
!macro WaitUntilClosed
    ${DoWhile} ${FileExists} "${PROGRAM}"
        ClearErrors
        FileOpen $0 "${PROGRAM}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
        Abort
    ${Loop}
!macroend

; A verb here is added to the menu of whatever program owns the type.
!macro AddReview type
    WriteRegStr HKCU "${CLASSES}\SystemFileAssociations\${type}\shell\FormaLex" "" "$(Review)"
    WriteRegStr HKCU "${CLASSES}\SystemFileAssociations\${type}\shell\FormaLex" Icon "${PROGRAM}"
    WriteRegStr HKCU "${CLASSES}\SystemFileAssociations\${type}\shell\FormaLex\command" "" '"${PROGRAM}" "%1"'
!macroend

!macro RemoveReview type
    DeleteRegKey HKCU "${CLASSES}\SystemFileAssociations\${type}\shell\FormaLex"
    DeleteRegKey /ifempty HKCU "${CLASSES}\SystemFileAssociations\${type}\shell"
    DeleteRegKey /ifempty HKCU "${CLASSES}\SystemFileAssociations\${type}"
!macroend

Section
    !insertmacro WaitUntilClosed
    ; An earlier version knows best which files are its own.
    ReadRegStr $1 HKCU "${ENTRY}" InstallLocation
    ${If} $1 != ""
    ${AndIf} ${FileExists} "$1\uninstall.exe"
        ExecWait '"$1\uninstall.exe" /S /KEEP _?=$1'
        Delete "$1\uninstall.exe"
        RMDir "$1"
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "FormaLex/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    SetOutPath "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\FormaLex Workbench.lnk" "${PROGRAM}"

    ReadRegStr $1 HKCU "${CLASSES}\.fl" ""
    ${If} $1 != ""
    ${AndIf} $1 != "${DRAFT}"
        WriteRegStr HKCU "${CLASSES}\${DRAFT}" FormerOwner $1
    ${EndIf}
    WriteRegStr HKCU "${CLASSES}\.fl" "" "${DRAFT}"
    WriteRegStr HKCU "${CLASSES}\${DRAFT}" "" "$(Draft)"
    WriteRegStr HKCU "${CLASSES}\${DRAFT}\DefaultIcon" "" "${PROGRAM},0"
    WriteRegStr HKCU "${CLASSES}\${DRAFT}\shell\open\command" "" '"${PROGRAM}" "%1"'
    !insertmacro AddReview .docx
    !insertmacro AddReview .doc
    ${RefreshShellIcons}

    WriteRegStr HKCU "${ENTRY}" DisplayName "FormaLex Workbench"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "${PROGRAM}"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro WaitUntilClosed
    !include removals.nsh
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\FormaLex Workbench.lnk"

    ReadRegStr $0 HKCU "${CLASSES}\.fl" ""
    ReadRegStr $1 HKCU "${CLASSES}\${DRAFT}" FormerOwner
    ${If} $0 == "${DRAFT}"
    ${AndIf} $1 != ""
        WriteRegStr HKCU "${CLASSES}\.fl" "" $1
    ${ElseIf} $0 == "${DRAFT}"
        DeleteRegValue HKCU "${CLASSES}\.fl" ""
        DeleteRegKey /ifempty HKCU "${CLASSES}\.fl"
    ${EndIf}
    DeleteRegKey HKCU "${CLASSES}\${DRAFT}"
    !insertmacro RemoveReview .docx
    !insertmacro RemoveReview .doc
    DeleteRegKey HKCU "${ENTRY}"
    ${RefreshShellIcons}

    ; A new version keeps the settings. A recovery copy is unsaved work, so its folder goes only if it is empty.
    ${GetParameters} $0
    ClearErrors
    ${GetOptions} $0 /KEEP $1
    ${If} ${Errors}
        DeleteRegKey HKCU "Software\FormaLex"
        RMDir "$LOCALAPPDATA\formalex\recovery"
        RMDir "$LOCALAPPDATA\formalex"
    ${EndIf}
SectionEnd
