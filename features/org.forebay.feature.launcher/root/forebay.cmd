@echo off
rem Starts this installation of Forebay. It needs Java 17 or later.
setlocal EnableExtensions DisableDelayedExpansion
set "HERE=%~dp0"
if not exist "%HERE%plugins\org.eclipse.equinox.launcher_*.jar" goto incomplete

rem Wine expands no wildcard between quotes, so the pattern is kept free of the folder's name.
pushd "%HERE%plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%%f"
popd
set "LAUNCHER=%HERE%plugins\%LAUNCHER%"

set "JAVA="
for %%f in (java.exe) do set "JAVA=%%~$PATH:f"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA goto nojava
if not exist "%JAVA%" goto nojava

if not "%~1"=="ui" goto command
if "%~2"=="--help" goto command
if exist "%HERE%plugins\org.forebay.ui.application_*" goto editor

:command
"%JAVA%" "@%HERE%cluster.options" -XX:+UseParallelGC -XX:FreqInlineSize=110 -XX:InlineSmallCode=900 %FOREBAY_JAVA_OPTS% -jar "%LAUNCHER%" -application org.forebay.cli.application -data @none %*
exit /b %ERRORLEVEL%

:editor
"%JAVA%" "@%HERE%cluster.options" %FOREBAY_JAVA_OPTS% -jar "%LAUNCHER%" -data "%LOCALAPPDATA%\Forebay" %*
exit /b %ERRORLEVEL%

:incomplete
echo error: The plugins folder beside this script is missing or incomplete. Unpack the whole archive first. 1>&2
exit /b 1

:nojava
echo error: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1
