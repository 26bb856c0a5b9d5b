@echo off
rem Starts the installed product that this file stands in. It reads the same variables as the script for other systems.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
set "vector=--add-modules jdk.incubator.vector"
if "%PERDURE_VECTOR%"=="off" set "vector="
set "collector=-XX:+UseSerialGC"
if "%~1"=="workbench" set "collector=-XX:+UseG1GC"
for %%j in ("%~dp0plugins\org.perdure.launcher_*.jar") do set "launcher=%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "equinox=%%~fj"
for %%j in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "framework=%%~fj"
"%java%" "@%~dp0java.options" %collector% %vector% %PERDURE_JAVA_OPTIONS% -cp "%launcher%;%equinox%;%framework%" org.perdure.launcher.Launcher %*
exit /b %errorlevel%
