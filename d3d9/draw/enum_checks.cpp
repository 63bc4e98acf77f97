// Draws convert Direct3D's enumerations to ours by subtraction, which is correct only while these assertions hold.
#include <initializer_list>
#include <utility>

#include "d3d9/com/api.h"
#include "gl_backend/commands/draw_state.h"
#include "shader_translate/bytecode/shader.h"
#include "shader_translate/fixed_function/keys.h"

namespace reglaze::d3d9 {
namespace {

using namespace gl;
using namespace shader;

// Returns whether each of our enumerators equals Direct3D's minus `offset`.
template <class Enum>
consteval bool in_same_order(int offset, std::initializer_list<std::pair<int, Enum>> pairs) {
    for (const auto& [theirs, ours] : pairs)
        if (theirs - offset != static_cast<int>(ours)) return false;
    return true;
}

static_assert(in_same_order<BlendFactor>(D3DBLEND_ZERO, {{D3DBLEND_ZERO, BlendFactor::Zero},
                                                         {D3DBLEND_ONE, BlendFactor::One},
                                                         {D3DBLEND_SRCCOLOR, BlendFactor::SourceColor},
                                                         {D3DBLEND_INVSRCCOLOR, BlendFactor::InverseSourceColor},
                                                         {D3DBLEND_SRCALPHA, BlendFactor::SourceAlpha},
                                                         {D3DBLEND_INVSRCALPHA, BlendFactor::InverseSourceAlpha},
                                                         {D3DBLEND_DESTALPHA, BlendFactor::TargetAlpha},
                                                         {D3DBLEND_INVDESTALPHA, BlendFactor::InverseTargetAlpha},
                                                         {D3DBLEND_DESTCOLOR, BlendFactor::TargetColor},
                                                         {D3DBLEND_INVDESTCOLOR, BlendFactor::InverseTargetColor},
                                                         {D3DBLEND_SRCALPHASAT, BlendFactor::SaturatedSourceAlpha}}));

static_assert(in_same_order<BlendOp>(D3DBLENDOP_ADD, {{D3DBLENDOP_ADD, BlendOp::Add},
                                                      {D3DBLENDOP_SUBTRACT, BlendOp::Subtract},
                                                      {D3DBLENDOP_REVSUBTRACT, BlendOp::ReverseSubtract},
                                                      {D3DBLENDOP_MIN, BlendOp::Min},
                                                      {D3DBLENDOP_MAX, BlendOp::Max}}));

static_assert(in_same_order<Compare>(D3DCMP_NEVER, {{D3DCMP_NEVER, Compare::Never},
                                                    {D3DCMP_LESS, Compare::Less},
                                                    {D3DCMP_EQUAL, Compare::Equal},
                                                    {D3DCMP_LESSEQUAL, Compare::LessEqual},
                                                    {D3DCMP_GREATER, Compare::Greater},
                                                    {D3DCMP_NOTEQUAL, Compare::NotEqual},
                                                    {D3DCMP_GREATEREQUAL, Compare::GreaterEqual},
                                                    {D3DCMP_ALWAYS, Compare::Always}}));

static_assert(in_same_order<StencilOp>(D3DSTENCILOP_KEEP, {{D3DSTENCILOP_KEEP, StencilOp::Keep},
                                                           {D3DSTENCILOP_ZERO, StencilOp::Zero},
                                                           {D3DSTENCILOP_REPLACE, StencilOp::Replace},
                                                           {D3DSTENCILOP_INCRSAT, StencilOp::Increment},
                                                           {D3DSTENCILOP_DECRSAT, StencilOp::Decrement},
                                                           {D3DSTENCILOP_INVERT, StencilOp::Invert},
                                                           {D3DSTENCILOP_INCR, StencilOp::IncrementWrap},
                                                           {D3DSTENCILOP_DECR, StencilOp::DecrementWrap}}));

static_assert(in_same_order<Cull>(
    D3DCULL_NONE, {{D3DCULL_NONE, Cull::None}, {D3DCULL_CW, Cull::Clockwise}, {D3DCULL_CCW, Cull::CounterClockwise}}));

static_assert(in_same_order<Address>(D3DTADDRESS_WRAP, {{D3DTADDRESS_WRAP, Address::Wrap},
                                                        {D3DTADDRESS_MIRROR, Address::Mirror},
                                                        {D3DTADDRESS_CLAMP, Address::Clamp},
                                                        {D3DTADDRESS_BORDER, Address::Border},
                                                        {D3DTADDRESS_MIRRORONCE, Address::MirrorOnce}}));

static_assert(in_same_order<Topology>(D3DPT_POINTLIST, {{D3DPT_POINTLIST, Topology::Points},
                                                        {D3DPT_LINELIST, Topology::Lines},
                                                        {D3DPT_LINESTRIP, Topology::LineStrip},
                                                        {D3DPT_TRIANGLELIST, Topology::Triangles},
                                                        {D3DPT_TRIANGLESTRIP, Topology::TriangleStrip},
                                                        {D3DPT_TRIANGLEFAN, Topology::TriangleFan}}));

static_assert(in_same_order<AttributeType>(-1, {{D3DDECLTYPE_FLOAT1, AttributeType::Float1},
                                                {D3DDECLTYPE_FLOAT2, AttributeType::Float2},
                                                {D3DDECLTYPE_FLOAT3, AttributeType::Float3},
                                                {D3DDECLTYPE_FLOAT4, AttributeType::Float4},
                                                {D3DDECLTYPE_D3DCOLOR, AttributeType::Bgra8},
                                                {D3DDECLTYPE_UBYTE4, AttributeType::Ubyte4},
                                                {D3DDECLTYPE_SHORT2, AttributeType::Short2},
                                                {D3DDECLTYPE_SHORT4, AttributeType::Short4},
                                                {D3DDECLTYPE_UBYTE4N, AttributeType::Ubyte4Normalized},
                                                {D3DDECLTYPE_SHORT2N, AttributeType::Short2Normalized},
                                                {D3DDECLTYPE_SHORT4N, AttributeType::Short4Normalized},
                                                {D3DDECLTYPE_USHORT2N, AttributeType::Ushort2Normalized},
                                                {D3DDECLTYPE_USHORT4N, AttributeType::Ushort4Normalized},
                                                {D3DDECLTYPE_UDEC3, AttributeType::Unsigned10x3},
                                                {D3DDECLTYPE_DEC3N, AttributeType::Signed10x3Normalized},
                                                {D3DDECLTYPE_FLOAT16_2, AttributeType::Half2},
                                                {D3DDECLTYPE_FLOAT16_4, AttributeType::Half4}}));

static_assert(in_same_order<Usage>(0, {{D3DDECLUSAGE_POSITION, Usage::Position},
                                       {D3DDECLUSAGE_BLENDWEIGHT, Usage::BlendWeight},
                                       {D3DDECLUSAGE_BLENDINDICES, Usage::BlendIndices},
                                       {D3DDECLUSAGE_NORMAL, Usage::Normal},
                                       {D3DDECLUSAGE_PSIZE, Usage::PointSize},
                                       {D3DDECLUSAGE_TEXCOORD, Usage::TexCoord},
                                       {D3DDECLUSAGE_TANGENT, Usage::Tangent},
                                       {D3DDECLUSAGE_BINORMAL, Usage::Binormal},
                                       {D3DDECLUSAGE_TESSFACTOR, Usage::TessFactor},
                                       {D3DDECLUSAGE_POSITIONT, Usage::PositionT},
                                       {D3DDECLUSAGE_COLOR, Usage::Color},
                                       {D3DDECLUSAGE_FOG, Usage::Fog},
                                       {D3DDECLUSAGE_DEPTH, Usage::Depth},
                                       {D3DDECLUSAGE_SAMPLE, Usage::Sample}}));

static_assert(in_same_order<AlphaTest>(0, {{D3DCMP_NEVER, AlphaTest::Never},
                                           {D3DCMP_LESS, AlphaTest::Less},
                                           {D3DCMP_EQUAL, AlphaTest::Equal},
                                           {D3DCMP_LESSEQUAL, AlphaTest::LessEqual},
                                           {D3DCMP_GREATER, AlphaTest::Greater},
                                           {D3DCMP_NOTEQUAL, AlphaTest::NotEqual},
                                           {D3DCMP_GREATEREQUAL, AlphaTest::GreaterEqual}}));

static_assert(in_same_order<FogEquation>(0, {{D3DFOG_NONE, FogEquation::None},
                                             {D3DFOG_EXP, FogEquation::Exp},
                                             {D3DFOG_EXP2, FogEquation::Exp2},
                                             {D3DFOG_LINEAR, FogEquation::Linear}}));

static_assert(in_same_order<VertexFog>(
    0, {{D3DFOG_EXP, VertexFog::Exp}, {D3DFOG_EXP2, VertexFog::Exp2}, {D3DFOG_LINEAR, VertexFog::Linear}}));

static_assert(in_same_order<LightKind>(0, {{D3DLIGHT_POINT, LightKind::Point},
                                           {D3DLIGHT_SPOT, LightKind::Spot},
                                           {D3DLIGHT_DIRECTIONAL, LightKind::Directional}}));

static_assert(in_same_order<CoordinateSource>(-1, {{D3DTSS_TCI_PASSTHRU >> 16, CoordinateSource::Vertex},
                                                   {D3DTSS_TCI_CAMERASPACENORMAL >> 16, CoordinateSource::Normal},
                                                   {D3DTSS_TCI_CAMERASPACEPOSITION >> 16, CoordinateSource::Position},
                                                   {D3DTSS_TCI_CAMERASPACEREFLECTIONVECTOR >> 16,
                                                    CoordinateSource::Reflection},
                                                   {D3DTSS_TCI_SPHEREMAP >> 16, CoordinateSource::SphereMap}}));

static_assert(in_same_order<ArgumentSource>(0, {{D3DTA_DIFFUSE, ArgumentSource::Diffuse},
                                                {D3DTA_CURRENT, ArgumentSource::Current},
                                                {D3DTA_TEXTURE, ArgumentSource::Texture},
                                                {D3DTA_TFACTOR, ArgumentSource::Factor},
                                                {D3DTA_SPECULAR, ArgumentSource::Specular},
                                                {D3DTA_TEMP, ArgumentSource::Temp},
                                                {D3DTA_CONSTANT, ArgumentSource::Constant}}));

static_assert(in_same_order<TextureOp>(0, {{D3DTOP_DISABLE, TextureOp::Disable},
                                           {D3DTOP_SELECTARG1, TextureOp::SelectArg1},
                                           {D3DTOP_SELECTARG2, TextureOp::SelectArg2},
                                           {D3DTOP_MODULATE, TextureOp::Modulate},
                                           {D3DTOP_MODULATE2X, TextureOp::Modulate2x},
                                           {D3DTOP_MODULATE4X, TextureOp::Modulate4x},
                                           {D3DTOP_ADD, TextureOp::Add},
                                           {D3DTOP_ADDSIGNED, TextureOp::AddSigned},
                                           {D3DTOP_ADDSIGNED2X, TextureOp::AddSigned2x},
                                           {D3DTOP_SUBTRACT, TextureOp::Subtract},
                                           {D3DTOP_ADDSMOOTH, TextureOp::AddSmooth},
                                           {D3DTOP_BLENDDIFFUSEALPHA, TextureOp::BlendDiffuseAlpha},
                                           {D3DTOP_BLENDTEXTUREALPHA, TextureOp::BlendTextureAlpha},
                                           {D3DTOP_BLENDFACTORALPHA, TextureOp::BlendFactorAlpha},
                                           {D3DTOP_BLENDTEXTUREALPHAPM, TextureOp::BlendTextureAlphaPremultiplied},
                                           {D3DTOP_BLENDCURRENTALPHA, TextureOp::BlendCurrentAlpha},
                                           {D3DTOP_PREMODULATE, TextureOp::Premodulate},
                                           {D3DTOP_MODULATEALPHA_ADDCOLOR, TextureOp::ModulateAlphaAddColor},
                                           {D3DTOP_MODULATECOLOR_ADDALPHA, TextureOp::ModulateColorAddAlpha},
                                           {D3DTOP_MODULATEINVALPHA_ADDCOLOR, TextureOp::ModulateInverseAlphaAddColor},
                                           {D3DTOP_MODULATEINVCOLOR_ADDALPHA, TextureOp::ModulateInverseColorAddAlpha},
                                           {D3DTOP_BUMPENVMAP, TextureOp::BumpEnvMap},
                                           {D3DTOP_BUMPENVMAPLUMINANCE, TextureOp::BumpEnvMapLuminance},
                                           {D3DTOP_DOTPRODUCT3, TextureOp::DotProduct3},
                                           {D3DTOP_MULTIPLYADD, TextureOp::MultiplyAdd},
                                           {D3DTOP_LERP, TextureOp::Lerp}}));

// The decoder casts these from tokens. For the opcodes, the ends of each run of consecutive numbers are checked.
static_assert(in_same_order<Op>(0, {{D3DSIO_NOP, Op::Nop},
                                    {D3DSIO_CALL, Op::Call},
                                    {D3DSIO_LABEL, Op::Label},
                                    {D3DSIO_REP, Op::Rep},
                                    {D3DSIO_BREAKC, Op::BreakC},
                                    {D3DSIO_DEFI, Op::DefI},
                                    {D3DSIO_TEXCOORD, Op::TexCoord},
                                    {D3DSIO_TEXM3x3TEX, Op::TexM3x3Tex},
                                    {D3DSIO_TEXM3x3SPEC, Op::TexM3x3Spec},
                                    {D3DSIO_BREAKP, Op::BreakP},
                                    {D3DSIO_PHASE, Op::Phase}}));

static_assert(in_same_order<Comparison>(0, {{D3DSPC_GT, Comparison::Greater},
                                            {D3DSPC_EQ, Comparison::Equal},
                                            {D3DSPC_GE, Comparison::GreaterEqual},
                                            {D3DSPC_LT, Comparison::Less},
                                            {D3DSPC_NE, Comparison::NotEqual},
                                            {D3DSPC_LE, Comparison::LessEqual}}));

}  // namespace
}  // namespace reglaze::d3d9
