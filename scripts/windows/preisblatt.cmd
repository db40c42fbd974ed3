@echo off
rem Runs preisblatt from this folder, with nothing installed.
if "%~1"=="" if not defined PREISBLATT_WINDOW goto desk
setlocal
set "WEASYPRINT_DLL_DIRECTORIES=%~dp0pango"
set "FONTCONFIG_FILE=%~dp0pango\fonts.conf"
"%~dp0python\python.exe" -m preisblatt %*
exit /b %errorlevel%

:desk
rem After a double click. The window stays open if there is an error to read.
call "%~f0" desk "%USERPROFILE%\fernwaerme"
if errorlevel 1 pause
