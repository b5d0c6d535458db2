@echo off
rem Runs solqc. JAVA_HOME chooses the Java (17 or later), and JAVA_OPTS adds options for it.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\solqc.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo solqc: no Java was found. Install Java 17 or later, or set JAVA_HOME. 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
