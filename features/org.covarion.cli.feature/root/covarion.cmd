@echo off
rem Runs Covarion. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
for %%F in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fF"
"%JAVA%" -XX:+UseSerialGC -XX:-UsePerfData -Djdk.console=java.base %JAVA_OPTS% -jar "%LAUNCHER%" %*
exit /b %ERRORLEVEL%
