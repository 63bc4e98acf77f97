// reglaze-check.exe as a player starts it. The build puts it beside the tests and their DLLs.
#include <windows.h>

#include <catch2/catch.hpp>

#include "tests/temporary_folder.h"

namespace reglaze::test {

TEST_CASE("In a console of its own, the check saves its report and waits to be read", "[check]") {
    DeleteFileA("reglaze-check.txt");
    char command[] = "reglaze-check.exe m3x4";
    STARTUPINFOA startup{.cb = sizeof startup};
    PROCESS_INFORMATION check{};
    REQUIRE(CreateProcessA(nullptr, command, nullptr, nullptr, FALSE, CREATE_NEW_CONSOLE, nullptr, nullptr, &startup,
                           &check));
    const auto has_ended_within = [&](DWORD time) { return WaitForSingleObject(check.hProcess, time) != WAIT_TIMEOUT; };
    while (contents_of("reglaze-check.txt").find(" passed, ") == std::string::npos && !has_ended_within(100)) continue;

    CHECK_THAT(contents_of("reglaze-check.txt"),
               Catch::Contains("Features in use:") && Catch::Contains("m3x4: ok") && Catch::Contains(" 0 failed"));
    CHECK_FALSE(has_ended_within(500));
    TerminateProcess(check.hProcess, 0);
    CloseHandle(check.hThread);
    CloseHandle(check.hProcess);
}

}  // namespace reglaze::test
