@echo off
rem Starts this installation of Forebay. It needs Java 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%f"

if "%~1"=="ui" if exist "%~dp0plugins\org.forebay.ui.application_*" goto editor
"%JAVA%" "@%~dp0cluster.options" -XX:+UseParallelGC %FOREBAY_JAVA_OPTS% -jar "%LAUNCHER%" -application org.forebay.cli.application -data @none %*
exit /b %ERRORLEVEL%

:editor
"%JAVA%" "@%~dp0cluster.options" %FOREBAY_JAVA_OPTS% -jar "%LAUNCHER%" -data "%LOCALAPPDATA%\Forebay" %*
exit /b %ERRORLEVEL%
