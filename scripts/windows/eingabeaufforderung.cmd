@echo off
rem Opens a window in which the command preisblatt is known.
setlocal
set "PREISBLATT_WINDOW=1"
set "PATH=%~dp0;%PATH%"
cd /d "%USERPROFILE%"
call "%~dp0preisblatt.cmd" --help
cmd /k
