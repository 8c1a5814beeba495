@echo off
rem Runs Covarion. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
rem The launcher for Unix, beside this one, explains each step.
setlocal
set "JAVA=java"
for %%F in (java.exe) do if not "%%~$PATH:F"=="" set "JAVA=%%~$PATH:F"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
for %%F in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fF"
for %%F in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "FRAMEWORK=%%~fF"

set "OPTIONS=-XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -Xlog:all=warning,cds*=off:stderr"
set "OPTIONS=%OPTIONS% -Djdk.console=java.base -Dsun.misc.unsafe.memory.access=allow"
set "OPTIONS=%OPTIONS% -Dosgi.frameworkParentClassloader=app -Dpicocli.converters.excludes=java.sql.*,java.time.*"
set "OPTIONS=%OPTIONS% -Djavax.xml.parsers.SAXParserFactory=com.sun.org.apache.xerces.internal.jaxp.SAXParserFactoryImpl"
set "MAIN=org.eclipse.equinox.launcher.Main"
set "BRIEF=-XX:TieredStopAtLevel=1"

set "KEY=java"
for %%F in ("%JAVA%" "%LAUNCHER%") do call set "KEY=%%KEY%%-%%~zF-%%~tF"
set "KEY=%KEY:/=%"
set "KEY=%KEY::=%"
set "KEY=%KEY: =%"
set "FOLDER=%~dp0configuration\classes\%KEY%"
set "CACHE=%LOCALAPPDATA%\covarion"
if defined COVARION_CACHE set "CACHE=%COVARION_CACHE%"

set "SAVE="
if not exist "%FOLDER%" mkdir "%FOLDER%" 2>nul && set "SAVE=yes"
if not exist "%FOLDER%" set "FOLDER=%CACHE%\classes\%KEY%"
if not exist "%FOLDER%" mkdir "%FOLDER%" 2>nul && set "SAVE=yes"
if defined SAVE "%JAVA%" %OPTIONS% %BRIEF% "-XX:ArchiveClassesAtExit=%FOLDER%\draft" -Dcovarion.rehearse=true -cp "%LAUNCHER%;%FRAMEWORK%" %MAIN% list <nul >nul 2>nul
if defined SAVE if not errorlevel 1 for %%F in ("%FOLDER%\draft") do if exist "%%~F" type nul >"%FOLDER%\size-%%~zF" && ren "%%~F" shared.jsa
set "SHARED="
for %%F in ("%FOLDER%\shared.jsa") do if exist "%FOLDER%\size-%%~zF" set SHARED="-XX:SharedArchiveFile=%FOLDER%\shared.jsa" -XX:+VerifySharedSpaces

for %%C in (list completion features help --help --version) do if "%~1"=="%%C" set "OPTIONS=%OPTIONS% %BRIEF%"

"%JAVA%" %SHARED% %OPTIONS% %JAVA_OPTS% -cp "%LAUNCHER%;%FRAMEWORK%" %MAIN% %*
exit /b %ERRORLEVEL%
