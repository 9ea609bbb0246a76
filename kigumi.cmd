@echo off
rem Runs Kigumi from this checkout on Windows, building it the first time. After changing the source, run "mvnw -Dmaven.test.skip clean package".
setlocal DisableDelayedExpansion
set "built=%~dp0releng\org.kigumi.product\target"
if exist "%built%\built" goto run
>&2 echo kigumi: building the product, which takes a few minutes the first time
pushd "%~dp0"
call .\mvnw.cmd -B -q -Dmaven.test.skip clean package 1>&2
popd
if not exist "%built%\built" exit /b 1
:run
"%built%\products\kigumi\win32\win32\x86_64\kigumi.cmd" %*
