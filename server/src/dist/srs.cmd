@echo off
rem Runs Orbit on Windows. It turns --memory into the size of the JVM's heap.
setlocal
set "JAVA=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo srs: Java was not found. Install Java 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
  exit /b 2
)

set "HERE=%~dp0"
set "SIZE="
:scan
if [%1]==[] goto scanned
if "%~1"=="--memory" set "SIZE=%~2"
shift
goto scan
:scanned
set "HEAP="
if not defined SIZE goto run
set "SIZE=%SIZE:b=%"
set "SIZE=%SIZE:i=%"
rem A size that the JVM refuses is left for Orbit to explain.
"%JAVA%" "-Xmx%SIZE%" -version >nul 2>&1 && set "HEAP=-Xmx%SIZE%"

:run
"%JAVA%" -XX:+UseSerialGC -XX:NewRatio=7 -XX:MaxNewSize=64m -XX:PretenureSizeThreshold=32k -XX:FreqInlineSize=100 %HEAP% -jar "%HERE%lib\orbit.jar" %*
exit /b %ERRORLEVEL%
