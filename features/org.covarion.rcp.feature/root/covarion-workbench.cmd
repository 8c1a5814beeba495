@echo off
rem Opens the Covarion workbench. JAVA_HOME chooses the Java, and JAVA_OPTS passes options to it.
setlocal
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
for %%F in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fF"
start "" "%JAVA%" -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% -jar "%LAUNCHER%" %*
