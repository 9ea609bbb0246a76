@echo off
rem Stands in for the native Equinox launcher; the shell script "kigumi" is its twin. KIGUMI_VMARGS adds options for the JVM.
rem KIGUMI_HOME is the folder of the user's catalogue, recovery copies and settings.
rem Paths may hold brackets, so no variable is used within a bracketed block.
setlocal DisableDelayedExpansion
set "product=%~dp0"
set "user_folder=%USERPROFILE%\.kigumi"
if defined KIGUMI_HOME set "user_folder=%KIGUMI_HOME%"
if "%user_folder:~-1%"=="\" set "user_folder=%user_folder%."
pushd "%product%plugins"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%%~ff"
popd

set "java=%product%runtime\bin\java.exe"
if exist "%java%" goto arguments
set "java=%JAVA_HOME%\bin\java.exe"
call :accepts && goto arguments
set "java=java.exe"
call :accepts && goto arguments
>&2 echo Kigumi needs Java 25. Install it, set JAVA_HOME to it, or use the package that has its own Java.
if "%~1"=="" pause
exit /b 1

rem The workbench is asked for by no arguments, or by "open" and files, with or without --lang.
:arguments
set "asked_language="
set "opens="
:next_argument
if "%~1"=="" goto workbench
set "word=%~1"
if "%word%"=="--lang" goto language
if "%word:~0,1%"=="-" goto command
if not defined opens if not "%word%"=="open" goto command
set "opens=true"
shift
goto next_argument
:language
if not "%~2"=="en" if not "%~2"=="ja" goto command
set "asked_language=%~2"
shift
shift
goto next_argument

rem Exit statuses 23 and 24 ask for a restart, as after installing a plug-in or changing the language.
:workbench
call :read_language
set "before=%kept%"
set "chosen=%kept%"
if defined asked_language set "chosen=%asked_language%"
set "nl="
if "%chosen%"=="en" set "nl=-nl en"
if "%chosen%"=="ja" set "nl=-nl ja"
"%java%" "@%product%jvm\all.args" --enable-native-access=ALL-UNNAMED "-Dkigumi.home=%user_folder%" "-Dkigumi.examples=%product%examples" %KIGUMI_VMARGS% -jar "%launcher%" %nl% -data "%user_folder%\workspace" -clearPersistedState -product org.kigumi.app.product -application org.kigumi.app.workbench %*
set "status=%ERRORLEVEL%"
if not "%status%"=="23" if not "%status%"=="24" exit /b %status%
call :read_language
if not "%before%"=="%kept%" set "asked_language="
goto workbench

rem Kigumi prints UTF-8, so the console takes that code page while it runs.
:command
set "page="
for /f "tokens=2 delims=:." %%p in ('chcp') do set "page=%%p"
chcp 65001 >nul
"%java%" "@%product%jvm\all.args" "@%product%jvm\command.args" "-Dkigumi.home=%user_folder%" %KIGUMI_VMARGS% -jar "%launcher%" -data @none -application org.kigumi.cli.application %*
set "status=%ERRORLEVEL%"
if defined page chcp %page% >nul
exit /b %status%

rem An older Java refuses this option, which came with Java 23.
:accepts
"%java%" --sun-misc-unsafe-memory-access=allow -version >nul 2>&1
exit /b %ERRORLEVEL%

:read_language
set "kept="
if exist "%user_folder%\language" for /f "usebackq" %%l in ("%user_folder%\language") do set "kept=%%l"
exit /b 0
