@echo off
rem Runs the pinned Maven; the shell script "mvnw" is its twin. Any installed Maven 3.x fetches it once, through the user's own settings.
setlocal DisableDelayedExpansion
set "version=3.9.16"
set "sha512=831a8591fe20c8243b1dbe7d71e3244f31d1665b0804b2e825e38cbbe5ce0cafb8338851f90780735568773e0a6cd07bbec107cda0b896b008b861075358b6f6"
set "dists=%USERPROFILE%\.m2\wrapper\dists"
if defined MAVEN_USER_HOME set "dists=%MAVEN_USER_HOME%\wrapper\dists"
set "maven=%dists%\apache-maven-%version%\bin\mvn.cmd"
set "archive=apache-maven-%version%-bin.tar.gz"

set "jdk=0"
if exist "%JAVA_HOME%\bin\javac.exe" for /f "usebackq tokens=1,2 delims==." %%a in ("%JAVA_HOME%\release") do if "%%a"=="JAVA_VERSION" set "jdk=%%b"
set "jdk=%jdk:"=%"
if %jdk% LSS 25 goto no_jdk
if exist "%maven%" goto run

rem From a folder with no project: an older Maven cannot read a Tycho one.
if not exist "%dists%" mkdir "%dists%"
pushd "%dists%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:copy "-Dartifact=org.apache.maven:apache-maven:%version%:tar.gz:bin" "-DoutputDirectory=."
if errorlevel 1 goto not_fetched
certutil -hashfile "%archive%" SHA512 | findstr /i /c:"%sha512%" >nul
if errorlevel 1 goto not_fetched
tar -xzf "%archive%"
if errorlevel 1 goto not_fetched
del "%archive%"
popd

:run
call "%maven%" %*
exit /b %ERRORLEVEL%

:no_jdk
>&2 echo kigumi: a JDK 25 or newer is needed: install one, and set JAVA_HOME to it
exit /b 1

:not_fetched
if exist "%archive%" del "%archive%"
popd
>&2 echo kigumi: Maven %version% could not be fetched, or its checksum is wrong: put any Maven 3 on the PATH, and try again
exit /b 1
