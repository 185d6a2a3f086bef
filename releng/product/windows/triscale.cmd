@echo off
rem Starts TriScale: the command line for a command or an option, and otherwise the workbench.
rem It takes the first Java that is new enough: its own runtime, JAVA_HOME, the path, the usual folders.
rem JAVA_OPTS adds to Java's options, and TRISCALE_HOME moves the user's folders.
rem Paths reach the subroutines in variables, because "call" would expand a per cent sign once more.
setlocal DisableDelayedExpansion
set "HERE=%~dp0"
set "CHOSEN="
set "WINDOW=yes"
if not "%~1"=="--language" goto kind
set "CHOSEN=%~2"
if not "%CHOSEN%"=="en" if not "%CHOSEN%"=="zh" goto badlanguage
shift
shift

:kind
set "FIRST=%~1"
if not defined FIRST goto product
if "%FIRST:~0,1%"=="-" set "WINDOW="
for %%c in (test apply export help) do if "%FIRST%"=="%%c" set "WINDOW="

:product
if not exist "%HERE%plugins" goto packed
pushd "%HERE%plugins"
for %%f in (org.triscale.workbench_*.jar) do set "BUILD=%%~nf"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%%~nxf"
popd
call :findjava
if not defined JAVA goto nojava

set "CACHE=%LOCALAPPDATA%\TriScale\cache"
if defined TRISCALE_HOME set "CACHE=%TRISCALE_HOME%\cache"
rem The JVM's own warnings go to standard output unless they are sent elsewhere.
set "OPTIONS=-XX:MaxRAMPercentage=70 -Djava.awt.headless=true -Xlog:disable -Xlog:all=error:stderr"
rem SWT and SQLite load native code, and HSQLDB frees its buffers itself. Later Javas warn of both.
set "OPTIONS=%OPTIONS% --enable-native-access=ALL-UNNAMED"
if %MAJOR% GEQ 23 set "OPTIONS=%OPTIONS% --sun-misc-unsafe-memory-access=allow"
if defined WINDOW goto workbench

rem Runs end before the optimising compiler pays, and a small young generation keeps memory low.
set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -Xmn32m -XX:-UsePerfData"
rem "apply" keeps little in memory, and a small first heap has its garbage collected before it piles up.
if "%FIRST%"=="apply" set "OPTIONS=%OPTIONS% -Xms48m"
set "OWN=%CACHE%\%BUILD%-%VERSION%"
set "ARCHIVE=%OWN%\classes.jsa"
if not exist "%ARCHIVE%" call :makearchive >nul 2>nul
set "SHARED="
if exist "%ARCHIVE%" for %%f in ("%ARCHIVE%") do if not "%%~zf"=="0" set SHARED="-XX:SharedArchiveFile=%ARCHIVE%"
rem The default collector takes several times the memory. Java refuses two, so the user's own wins.
set GIVEN=none %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS% .
set "GIVEN=%GIVEN:"=%"
if "%GIVEN:GC =%"=="%GIVEN%" set "OPTIONS=%OPTIONS% -XX:+UseSerialGC"
"%JAVA%" %OPTIONS% %SHARED% %JAVA_OPTS% -cp "%HERE%plugins\*" org.triscale.cli.Main %*
exit /b %ERRORLEVEL%

:workbench
set FILES=
if not defined FIRST set FILES=--open "%HERE%examples\china37.csv"
:files
if "%~1"=="" goto folders
if not exist "%~1" goto missing
set FILES=%FILES% --open "%~f1"
shift
goto files

rem Equinox treats paths as URLs without escaping them, so neither its configuration folder nor the
rem product may have a hash or a per cent sign in its path. Such a product is started from a copy.
:folders
set "FOLDER=%CACHE%"
call :usable
if not defined USABLE set "CACHE=%LOCALAPPDATA%\TriScale\cache"
set "FOLDER=%CACHE%"
call :usable
if not defined USABLE goto badcache
set "OWN=%CACHE%\%BUILD%-%VERSION%"
set "PRODUCT=%HERE%"
set "FOLDER=%HERE%"
call :usable
if defined USABLE goto open
set "PRODUCT=%OWN%\product\"
if not exist "%PRODUCT%copied" call :copyproduct >nul
if not exist "%PRODUCT%copied" goto badcache

:open
if defined CHOSEN set FILES=--language %CHOSEN% %FILES%
for %%f in ("%JAVA%") do set "JAVAW=%%~dpfjavaw.exe"
if not exist "%JAVAW%" set "JAVAW=%JAVA%"
start "TriScale" "%JAVAW%" %OPTIONS% %JAVA_OPTS% -jar "%PRODUCT%plugins\%LAUNCHER%" -configuration "%OWN%\configuration" -data @none %FILES%
exit /b 0

:findjava
set "JAVA="
set "UNFIT="
set "CANDIDATE=%HERE%runtime\bin\java.exe"
call :tryjava
if not defined JAVA_HOME goto onpath
set "CANDIDATE=%JAVA_HOME:"=%\bin\java.exe"
call :tryjava
:onpath
for %%j in (java.exe) do set "CANDIDATE=%%~$PATH:j"
call :tryjava
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft) do (
  set "VENDOR=%ProgramFiles%\%%~v"
  call :tryvendor
)
goto :eof

:tryvendor
if defined JAVA goto :eof
if not exist "%VENDOR%" goto :eof
pushd "%VENDOR%"
for /d %%d in (*) do (
  set "CANDIDATE=%VENDOR%\%%d\bin\java.exe"
  call :tryjava
)
popd
goto :eof

rem Sets JAVA, VERSION and MAJOR if CANDIDATE is Java 17 or later for x64. These facts are read from
rem the runtime's "release" file where there is one, since starting Java to ask takes much longer.
:tryjava
if defined JAVA goto :eof
if not exist "%CANDIDATE%" goto :eof
set "VERSION="
set "PROCESSOR=x86_64"
set "ASKED=%TEMP%\triscale-java-%RANDOM%.txt"
for %%f in ("%CANDIDATE%") do set "FACTS=%%~dpf..\release"
if not exist "%FACTS%" set "FACTS=%ASKED%"
if "%FACTS%"=="%ASKED%" "%CANDIDATE%" -XshowSettings:properties -version >"%ASKED%" 2>&1
for /f "usebackq tokens=1,2 delims== " %%a in ("%FACTS%") do (
  if "%%a"=="JAVA_VERSION" set "VERSION=%%~b"
  if "%%a"=="java.version" set "VERSION=%%~b"
  if "%%a"=="OS_ARCH" set "PROCESSOR=%%~b"
  if "%%a"=="os.arch" set "PROCESSOR=%%~b"
)
if exist "%ASKED%" del "%ASKED%"
if not defined VERSION goto :eof
for /f "delims=.-+" %%m in ("%VERSION%") do set "MAJOR=%%m"
if "%PROCESSOR%"=="amd64" set "PROCESSOR=x86_64"
if %MAJOR% GEQ 17 if "%PROCESSOR%"=="x86_64" set "JAVA=%CANDIDATE%"
if not defined JAVA if not defined UNFIT set UNFIT=Java %VERSION% for %PROCESSOR% at "%CANDIDATE%" cannot run TriScale.
goto :eof

rem An archive of the classes that a run on the examples loads halves Java's start. An empty one says
rem that this Java cannot make it.
:makearchive
mkdir "%OWN%"
if not exist "%OWN%" goto :eof
set "DRAFT=%ARCHIVE%.%RANDOM%"
"%JAVA%" %OPTIONS% "-XX:DumpLoadedClassList=%DRAFT%.list" -cp "%HERE%plugins\*" org.triscale.cli.Rehearsal "%HERE%examples"
"%JAVA%" %OPTIONS% -Xshare:dump "-XX:SharedClassListFile=%DRAFT%.list" "-XX:SharedArchiveFile=%DRAFT%" -cp "%HERE%plugins\*"
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%ARCHIVE%"
del "%DRAFT%.list"
goto :eof

:usable
set "USABLE="
for /f "tokens=2 delims=#%%" %%p in ("x%FOLDER%x") do goto :eof
set "USABLE=yes"
goto :eof

:copyproduct
for %%d in (plugins configuration docs) do (
  xcopy "%HERE%%%d" "%PRODUCT%%%d" /e /i /q /r /y
  if errorlevel 1 goto :eof
)
type nul >"%PRODUCT%copied"
goto :eof

:nojava
if not defined UNFIT set "UNFIT=No Java was found."
echo triscale: %UNFIT% 1>&2
echo TriScale needs Java 17 or later for 64-bit Windows [x64]. Install it from https://adoptium.net, 1>&2
echo or set JAVA_HOME to where it is, and start TriScale again. 1>&2
goto failed

:packed
echo triscale: the plugins folder is missing. Unpack the whole archive, and start triscale.cmd there. 1>&2
goto failed

:badcache
echo triscale: the workbench cannot keep its files in "%CACHE%". 1>&2
echo Set TRISCALE_HOME to a folder that you can write to, with no # or %% in its path. 1>&2
goto failed

:badlanguage
echo triscale: --language takes en or zh. 1>&2
exit /b 2

:missing
echo triscale: "%~1" is neither a file nor a command. See 'triscale --help'. 1>&2
exit /b 2

rem After a double click the console closes with the script, so wait until the message has been read.
:failed
if defined WINDOW pause
exit /b 1
