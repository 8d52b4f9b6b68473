; Adds Proofsheet to "Open with" for pictures and videos. electron-builder's own file associations
; would make it their default program.

!macro customInstall
  WriteRegStr SHCTX "Software\Classes\Applications\${APP_EXECUTABLE_FILENAME}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  WriteRegStr SHCTX "Software\Classes\SystemFileAssociations\image\OpenWithList\${APP_EXECUTABLE_FILENAME}" "" ""
  WriteRegStr SHCTX "Software\Classes\SystemFileAssociations\video\OpenWithList\${APP_EXECUTABLE_FILENAME}" "" ""
!macroend

!macro customUnInstall
  DeleteRegKey SHCTX "Software\Classes\Applications\${APP_EXECUTABLE_FILENAME}"
  DeleteRegKey SHCTX "Software\Classes\SystemFileAssociations\image\OpenWithList\${APP_EXECUTABLE_FILENAME}"
  DeleteRegKey SHCTX "Software\Classes\SystemFileAssociations\video\OpenWithList\${APP_EXECUTABLE_FILENAME}"
!macroend
