@echo off
rem Runs preisblatt from this folder, with nothing installed.
if "%~1"=="" if not defined PREISBLATT_WINDOW goto prompt
setlocal
set "WEASYPRINT_DLL_DIRECTORIES=%~dp0pango"
set "FONTCONFIG_FILE=%~dp0pango\fonts.conf"
"%~dp0python\python.exe" -m preisblatt %*
exit /b %errorlevel%

:prompt
rem After a double click: a window in which the command is known.
setlocal
set "PREISBLATT_WINDOW=1"
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
call "%~f0" --help
cmd /k
