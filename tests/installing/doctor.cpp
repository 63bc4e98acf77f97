// What `reglaze doctor` finds out about the computer, and what it advises.
#include <catch2/catch.hpp>

#include <chrono>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "tests/installing/made_up_files.h"
#include "tools/reglaze/doctor/checks.h"
#include "tools/reglaze/host/child_process.h"

using namespace reglaze::cli;
using namespace reglaze::test;
using namespace std::literals;
using Catch::Contains;
using Names = std::vector<std::string>;

namespace {

const Names mesa = {"libGL.so.1",       "libEGL.so.1",      "libGLdispatch.so.0",
                    "libGLX_mesa.so.0", "libEGL_mesa.so.0", "libGLX_indirect.so.0"};
constexpr const char* no_device = "echo no device; exit 1";

// The probes and ldconfig are shell scripts, which end as the real ones would.
struct MadeUpComputer : Scratch {
    MadeUpComputer() {
        write("x32/d3d8.dll", "");
        write("x32/d3d9.dll", "");
        write("x64/d3d9.dll", "");
        for (const char* name : {"probe", "probe32.exe", "probe64.exe"}) probe(name, "OpenGL 4.6 on Card", "");
        libraries(mesa, {});
    }

    void script(const std::string& name, const std::string& text) const {
        permissions(write(name, "#!/bin/sh\n" + text), std::filesystem::perms::owner_all);
    }

    void probe(const std::string& name, const std::string& log, const std::string& ending) const {
        script("probe/" + name, "echo Reglaze 1.0 check\necho '" + log + "'\n" + ending);
    }

    void libraries(const Names& of_64_bits, const Names& of_32_bits) const {
        std::string list = "9 libs found in cache\n\tlibc.so.6 (libc6,x86-64, OS ABI: Linux 3.2.0) => /lib/libc.so.6\n";
        for (const std::string& name : of_64_bits) list += "\t" + name + " (libc6,x86-64) => /lib/library\n";
        for (const std::string& name : of_32_bits) list += "\t" + name + " (libc6) => /lib64/../lib32/library\n";
        script("ldconfig", "echo '" + list + "'");
    }

    void use_wow64() const { write("prefix/wow64", ""); }

    std::map<std::string, Finding> findings() const {
        std::map<std::string, Finding> all;
        examine_computer(computer, [&](const Finding& finding) { all[finding.subject] = finding; });
        return all;
    }

    Computer computer{at(""), at("prefix"), REGLAZE_FAKE_WINE, true, at("ldconfig")};
};

}  // namespace

TEST_CASE("a child that hangs is ended", "[doctor]") {
    const ChildResult result = run_child({"/bin/sleep", "60"}, {}, 10ms);
    CHECK_FALSE(result.succeeded);
    CHECK_THAT(result.ending, Contains("did not end"));
}

TEST_CASE_METHOD(MadeUpComputer, "doctor names the driver and Wine when all is well", "[doctor]") {
    auto all = findings();
    CHECK(all.size() == 4);
    for (const auto& [subject, finding] : all) CHECK(finding.verdict == Verdict::Fine);
    CHECK_THAT(all["32-bit games"].detail, Contains("OpenGL 4.6 on Card") && !Contains("WoW64"));
    CHECK_THAT(all["Wine"].detail, Contains("wine-0.0"));
}

TEST_CASE_METHOD(MadeUpComputer, "doctor tells a missing driver from a missing Wine", "[doctor]") {
    probe("probe32.exe", "error: OpenGL 4.5 is needed", no_device);
    probe("probe", "OpenGL 4.5 on llvmpipe", "");
    write("probe/probe64.exe", "exit 1");
    auto all = findings();
    CHECK(all["Linux programs"].verdict == Verdict::Warning);
    CHECK(all["32-bit games"].verdict == Verdict::Problem);
    CHECK_THAT(all["32-bit games"].detail, Contains("4.5 is needed") && Contains("no device"));
    CHECK_THAT(all["32-bit games"].remedy, Contains("libgl1:i386"));
    CHECK_THAT(all["64-bit games"].remedy, Contains("Install Wine"));
}

TEST_CASE_METHOD(MadeUpComputer, "doctor survives a driver that crashes, with no Wine and no display", "[doctor]") {
    probe("probe", "", "kill -KILL $$");
    computer.wine.reset();
    computer.has_display = false;
    auto all = findings();
    CHECK_THAT(all["Linux programs"].detail, Contains("crashed"));
    CHECK(all["Wine"].verdict == Verdict::Problem);
    CHECK(all["Display"].verdict == Verdict::Problem);
    CHECK_THAT(all["32-bit OpenGL"].detail, Contains("not installed") && Contains("WoW64"));
}

TEST_CASE_METHOD(MadeUpComputer, "doctor judges by the device and not the version, and quotes the reason", "[doctor]") {
    probe("probe32.exe", "OpenGL 3.3 on Old Card", "");
    probe("probe64.exe", "error: The driver lacks sampler objects: sorry", no_device);
    auto all = findings();
    CHECK(all["32-bit games"].verdict == Verdict::Fine);
    CHECK(all["64-bit games"].detail.starts_with("error: The driver lacks sampler objects: sorry\nno device\n"));
}

TEST_CASE_METHOD(MadeUpComputer, "doctor quotes the features and the scenes that failed, and no others", "[doctor]") {
    probe("probe32.exe", "Features in use: s3tc\nDirect3D 9, fog: ok\r\nDirect3D 8, m3x4: FAILED: wrong", "exit 1");
    const Finding finding = findings()["32-bit games"];
    CHECK(finding.verdict == Verdict::Problem);
    CHECK_THAT(finding.detail, Contains("s3tc") && Contains("m3x4: FAILED: wrong") && !Contains("fog"));
    CHECK_THAT(finding.remedy, Contains("gl_version") && !Contains("Install"));
}

TEST_CASE_METHOD(MadeUpComputer, "in WoW64 mode, doctor asks for no 32-bit library", "[doctor]") {
    use_wow64();
    SECTION("when the frame is drawn") {
        const Finding finding = findings()["32-bit games"];
        CHECK(finding.verdict == Verdict::Fine);
        CHECK_THAT(finding.detail, Contains("WoW64"));
    }
    SECTION("when the driver falls short") {
        probe("probe32.exe", "error: no context", no_device);
        CHECK_THAT(findings()["32-bit games"].remedy, Contains("64-bit driver is already installed"));
    }
    SECTION("when there is no driver") {
        probe("probe32.exe", "error: no context", no_device);
        libraries({}, mesa);
        CHECK_THAT(findings()["32-bit games"].remedy, Contains("Install the 64-bit") && !Contains("i386"));
    }
    SECTION("when the probe does not start") {
        write("probe/probe32.exe", "echo bad prefix >&2; exit 1");
        const Finding finding = findings()["32-bit games"];
        CHECK_THAT(finding.detail, Contains("bad prefix") && !Contains("loaddll"));
        CHECK_THAT(finding.remedy, Contains("--prefix") && !Contains("i386"));
    }
    SECTION("when there is no display") {
        computer.has_display = false;
        CHECK_THAT(findings()["32-bit OpenGL"].detail, Contains("not needed"));
    }
}

TEST_CASE_METHOD(MadeUpComputer, "outside WoW64 mode, a missing 32-bit driver is a problem", "[doctor]") {
    computer.has_display = false;
    CHECK(findings()["32-bit OpenGL"].verdict == Verdict::Problem);
    libraries(mesa, mesa);
    CHECK(findings()["32-bit OpenGL"].verdict == Verdict::Fine);
}

TEST_CASE_METHOD(MadeUpComputer, "doctor never advises installing a driver that is there", "[doctor]") {
    const std::string ending = GENERATE("", no_device);
    for (const char* name : {"probe", "probe32.exe", "probe64.exe"}) probe(name, "OpenGL 4.5 on llvmpipe", ending);
    SECTION("behind libglvnd") { libraries(mesa, mesa); }
    SECTION("without libglvnd") { libraries({"libGL.so.1", "libEGL.so.1"}, {"libGL.so.1"}); }
    SECTION("on a system that lists no libraries") { script("ldconfig", "exit 1"); }
    auto all = findings();
    for (const char* subject : {"Linux programs", "32-bit games", "64-bit games"}) {
        CHECK(all[subject].verdict == (ending.empty() ? Verdict::Warning : Verdict::Problem));
        CHECK_FALSE(all[subject].remedy.empty());
        CHECK_THAT(all[subject].remedy, !Contains("Install") && !Contains("apt "));
    }
}

TEST_CASE_METHOD(MadeUpComputer, "doctor names just the part of a driver that is missing", "[doctor]") {
    probe("probe32.exe", "error: no context", no_device);
    SECTION("the vendor's library") {
        libraries(mesa, {"libGL.so.1", "libGLdispatch.so.0"});
        CHECK_THAT(findings()["32-bit games"].remedy, Contains("libglx-mesa0:i386") && !Contains("libgl1:i386"));
    }
    SECTION("the loader") {
        libraries(mesa, {"libGLX_mesa.so.0"});
        CHECK_THAT(findings()["32-bit games"].remedy, Contains("libgl1:i386") && !Contains("mesa"));
    }
    SECTION("the 32-bit half of the card's own driver") {
        Names with_nvidia = mesa;
        with_nvidia.emplace_back("libGLX_nvidia.so.0");
        libraries(with_nvidia, mesa);
        probe("probe32.exe", "OpenGL 4.5 on llvmpipe", "");
        CHECK_THAT(findings()["32-bit games"].remedy, Contains("nvidia") && Contains("32-bit libraries"));
    }
}
