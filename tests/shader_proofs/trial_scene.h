// Draws trials through the public Direct3D 9 API.
#pragma once

#include <map>
#include <tuple>

#include "tests/rendering/harness/scene.h"
#include "tests/shader_proofs/outcome.h"

namespace reglaze::proof {

class TrialScene {
public:
    TrialScene();

    Outcome draw(const Trial& trial);

private:
    void bind(const TrialShader& generated);
    test::Texture texture_for(const NoiseTexture& noise);
    void bind_targets(unsigned count);
    void read_depths(Outcome& outcome);

    test::Scene9 scene_;
    std::array<test::Surface, 4> targets_;
    test::Texture depth_;
    std::map<std::tuple<Shape, uint32_t, bool>, test::Texture> textures_;
};

}  // namespace reglaze::proof
