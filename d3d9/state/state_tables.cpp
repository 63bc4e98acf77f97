#include "d3d9/state/state_tables.h"

#include <bit>
#include <initializer_list>

#include "d3d9/dirty/flags.h"

namespace reglaze::d3d9 {
namespace {

using namespace dirty;

constexpr uint8_t none = 0, all = block_bit(D3DSBT_ALL);
constexpr uint8_t vertex = all | block_bit(D3DSBT_VERTEXSTATE), pixel = all | block_bit(D3DSBT_PIXELSTATE);
constexpr uint8_t both = vertex | pixel;
constexpr DWORD one = std::bit_cast<DWORD>(1.0F);

struct Row {
    unsigned state;
    DWORD initial;
    uint8_t blocks;
    uint32_t dirty;
};

template <size_t Count>
constexpr std::array<StateInfo, Count> by_number(std::initializer_list<Row> rows) {
    std::array<StateInfo, Count> table{};
    for (const Row& row : rows) table.at(row.state) = {row.initial, row.dirty, row.blocks};
    return table;
}

}  // namespace

// Defaults that depend on the device or the stage are set by DeviceState's constructor.
// clang-format off
constexpr std::array<StateInfo, render_state_count> render_states = by_number<render_state_count>({
    {D3DRS_ZENABLE,                    D3DZB_FALSE,           pixel,  DepthStencil | Raster | Targets},
    {D3DRS_ZWRITEENABLE,               TRUE,                  pixel,  DepthStencil},
    {D3DRS_ZFUNC,                      D3DCMP_LESSEQUAL,      pixel,  DepthStencil},
    {D3DRS_DEPTHBIAS,                  0,                     pixel,  Raster},
    {D3DRS_SLOPESCALEDEPTHBIAS,        0,                     pixel,  Raster},
    {z_bias_state,                     0,                     pixel,  Raster},
    {D3DRS_STENCILENABLE,              FALSE,                 pixel,  DepthStencil | Targets},
    {D3DRS_STENCILFAIL,                D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_STENCILZFAIL,               D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_STENCILPASS,                D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_STENCILFUNC,                D3DCMP_ALWAYS,         pixel,  DepthStencil},
    {D3DRS_STENCILREF,                 0,                     pixel,  DepthStencil},
    {D3DRS_STENCILMASK,                0xFFFFFFFF,            pixel,  DepthStencil},
    {D3DRS_STENCILWRITEMASK,           0xFFFFFFFF,            pixel,  DepthStencil},
    {D3DRS_TWOSIDEDSTENCILMODE,        FALSE,                 pixel,  DepthStencil},
    {D3DRS_CCW_STENCILFAIL,            D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_CCW_STENCILZFAIL,           D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_CCW_STENCILPASS,            D3DSTENCILOP_KEEP,     pixel,  DepthStencil},
    {D3DRS_CCW_STENCILFUNC,            D3DCMP_ALWAYS,         pixel,  DepthStencil},

    {D3DRS_ALPHABLENDENABLE,           FALSE,                 pixel,  Blend},
    {D3DRS_SRCBLEND,                   D3DBLEND_ONE,          pixel,  Blend},
    {D3DRS_DESTBLEND,                  D3DBLEND_ZERO,         pixel,  Blend},
    {D3DRS_BLENDOP,                    D3DBLENDOP_ADD,        pixel,  Blend},
    {D3DRS_SEPARATEALPHABLENDENABLE,   FALSE,                 pixel,  Blend},
    {D3DRS_SRCBLENDALPHA,              D3DBLEND_ONE,          pixel,  Blend},
    {D3DRS_DESTBLENDALPHA,             D3DBLEND_ZERO,         pixel,  Blend},
    {D3DRS_BLENDOPALPHA,               D3DBLENDOP_ADD,        pixel,  Blend},
    {D3DRS_BLENDFACTOR,                0xFFFFFFFF,            pixel,  Blend},
    {D3DRS_COLORWRITEENABLE,           0xF,                   pixel,  Blend | Targets},
    {D3DRS_COLORWRITEENABLE1,          0xF,                   pixel,  Blend},
    {D3DRS_COLORWRITEENABLE2,          0xF,                   pixel,  Blend},
    {D3DRS_COLORWRITEENABLE3,          0xF,                   pixel,  Blend},
    {D3DRS_DITHERENABLE,               FALSE,                 pixel,  Blend},
    {D3DRS_SRGBWRITEENABLE,            FALSE,                 pixel,  Targets},
    {D3DRS_MULTISAMPLEMASK,            0xFFFFFFFF,            vertex, Blend},
    {D3DRS_ALPHATESTENABLE,            FALSE,                 pixel,  PixelProgram | Blend},
    {D3DRS_ALPHAFUNC,                  D3DCMP_ALWAYS,         pixel,  PixelProgram},
    {D3DRS_ALPHAREF,                   0,                     pixel,  PixelScene},
    {D3DRS_TEXTUREFACTOR,              0xFFFFFFFF,            pixel,  PixelScene},

    {D3DRS_FILLMODE,                   D3DFILL_SOLID,         pixel,  Raster | Programs},
    {D3DRS_SHADEMODE,                  D3DSHADE_GOURAUD,      both,   PixelProgram},
    {D3DRS_CULLMODE,                   D3DCULL_CCW,           vertex, Raster},
    {D3DRS_SCISSORTESTENABLE,          FALSE,                 pixel,  Viewport},
    {D3DRS_MULTISAMPLEANTIALIAS,       TRUE,                  vertex, Raster},
    {D3DRS_ANTIALIASEDLINEENABLE,      FALSE,                 pixel,  Raster},
    {D3DRS_CLIPPING,                   TRUE,                  vertex, VertexProgram | VertexScene | Raster},
    {D3DRS_CLIPPLANEENABLE,            0,                     vertex, VertexProgram | VertexScene | Raster},

    {D3DRS_FOGENABLE,                  FALSE,                 vertex, Programs},
    {D3DRS_FOGTABLEMODE,               D3DFOG_NONE,           vertex, Programs},
    {D3DRS_FOGVERTEXMODE,              D3DFOG_NONE,           vertex, VertexProgram},
    {D3DRS_RANGEFOGENABLE,             FALSE,                 vertex, VertexProgram},
    {D3DRS_FOGCOLOR,                   0,                     vertex, PixelScene},
    {D3DRS_FOGSTART,                   0,                     both,   VertexScene | PixelScene},
    {D3DRS_FOGEND,                     one,                   both,   VertexScene | PixelScene},
    {D3DRS_FOGDENSITY,                 one,                   both,   VertexScene | PixelScene},

    {D3DRS_LIGHTING,                   TRUE,                  vertex, VertexProgram},
    {D3DRS_AMBIENT,                    0,                     vertex, Lights},
    {D3DRS_SPECULARENABLE,             FALSE,                 vertex, Programs},
    {D3DRS_LOCALVIEWER,                TRUE,                  vertex, VertexProgram},
    {D3DRS_NORMALIZENORMALS,           FALSE,                 vertex, VertexProgram},
    {D3DRS_COLORVERTEX,                TRUE,                  vertex, VertexProgram},
    {D3DRS_DIFFUSEMATERIALSOURCE,      D3DMCS_COLOR1,         vertex, VertexProgram},
    {D3DRS_SPECULARMATERIALSOURCE,     D3DMCS_COLOR2,         vertex, VertexProgram},
    {D3DRS_AMBIENTMATERIALSOURCE,      D3DMCS_MATERIAL,       vertex, VertexProgram},
    {D3DRS_EMISSIVEMATERIALSOURCE,     D3DMCS_MATERIAL,       vertex, VertexProgram},
    {D3DRS_VERTEXBLEND,                D3DVBF_DISABLE,        vertex, VertexProgram | BlendMatrices},
    {D3DRS_INDEXEDVERTEXBLENDENABLE,   FALSE,                 vertex, VertexProgram | BlendMatrices},
    {D3DRS_TWEENFACTOR,                0,                     vertex, VertexScene},
    {software_processing_state,        FALSE,                 vertex, VertexProgram | VertexScene | Raster},

    {D3DRS_WRAP0,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP1,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP2,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP3,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP4,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP5,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP6,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP7,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP8,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP9,                      0,                     pixel,  VertexProgram},
    {D3DRS_WRAP10,                     0,                     pixel,  VertexProgram},
    {D3DRS_WRAP11,                     0,                     pixel,  VertexProgram},
    {D3DRS_WRAP12,                     0,                     pixel,  VertexProgram},
    {D3DRS_WRAP13,                     0,                     pixel,  VertexProgram},
    {D3DRS_WRAP14,                     0,                     pixel,  VertexProgram},
    {D3DRS_WRAP15,                     0,                     pixel,  VertexProgram},

    {D3DRS_POINTSIZE,                  one,                   vertex, VertexScene | Blend},
    {D3DRS_POINTSIZE_MIN,              one,                   vertex, VertexScene},
    {D3DRS_POINTSIZE_MAX,              0,                     vertex, VertexScene},
    {D3DRS_POINTSPRITEENABLE,          FALSE,                 vertex, Programs},
    {D3DRS_POINTSCALEENABLE,           FALSE,                 vertex, VertexProgram},
    {D3DRS_POINTSCALE_A,               one,                   vertex, VertexScene},
    {D3DRS_POINTSCALE_B,               0,                     vertex, VertexScene},
    {D3DRS_POINTSCALE_C,               0,                     vertex, VertexScene},

    // Drivers use these for the depth-bounds test and alpha to coverage.
    {D3DRS_ADAPTIVETESS_X,             0,                     vertex, DepthStencil},
    {D3DRS_ADAPTIVETESS_Y,             0,                     vertex, Blend | PixelProgram},
    {D3DRS_ADAPTIVETESS_Z,             one,                   vertex, DepthStencil},
    {D3DRS_ADAPTIVETESS_W,             0,                     vertex, DepthStencil},

    // These are stored but do not affect rendering.
    {D3DRS_LASTPIXEL,                  TRUE,                  pixel,  0},
    {D3DRS_DEBUGMONITORTOKEN,          0,                     none,   0},
    {D3DRS_PATCHEDGESTYLE,             D3DPATCHEDGE_DISCRETE, vertex, 0},
    {D3DRS_POSITIONDEGREE,             D3DDEGREE_CUBIC,       vertex, 0},
    {D3DRS_NORMALDEGREE,               D3DDEGREE_LINEAR,      vertex, 0},
    {D3DRS_MINTESSELLATIONLEVEL,       one,                   vertex, 0},
    {D3DRS_MAXTESSELLATIONLEVEL,       one,                   vertex, 0},
    {D3DRS_ENABLEADAPTIVETESSELLATION, FALSE,                 vertex, 0},
    {patch_segments_state,             one,                   vertex, 0},
    {line_pattern_state,               0,                     pixel,  0},
    {edge_antialias_state,             FALSE,                 pixel,  0},
    {z_visible_state,                  0,                     all,    0},
});

constexpr std::array<StateInfo, stage_state_count> stage_states = by_number<stage_state_count>({
    {D3DTSS_COLOROP,               D3DTOP_DISABLE,  pixel, PixelProgram},
    {D3DTSS_COLORARG0,             D3DTA_CURRENT,   pixel, PixelProgram},
    {D3DTSS_COLORARG1,             D3DTA_TEXTURE,   pixel, PixelProgram},
    {D3DTSS_COLORARG2,             D3DTA_CURRENT,   pixel, PixelProgram},
    {D3DTSS_ALPHAOP,               D3DTOP_DISABLE,  pixel, PixelProgram},
    {D3DTSS_ALPHAARG0,             D3DTA_CURRENT,   pixel, PixelProgram},
    {D3DTSS_ALPHAARG1,             D3DTA_TEXTURE,   pixel, PixelProgram},
    {D3DTSS_ALPHAARG2,             D3DTA_CURRENT,   pixel, PixelProgram},
    {D3DTSS_RESULTARG,             D3DTA_CURRENT,   pixel, PixelProgram},
    {D3DTSS_CONSTANT,              0,               pixel, PixelScene},
    {D3DTSS_BUMPENVMAT00,          0,               pixel, Bump},
    {D3DTSS_BUMPENVMAT01,          0,               pixel, Bump},
    {D3DTSS_BUMPENVMAT10,          0,               pixel, Bump},
    {D3DTSS_BUMPENVMAT11,          0,               pixel, Bump},
    {D3DTSS_BUMPENVLSCALE,         0,               pixel, Bump},
    {D3DTSS_BUMPENVLOFFSET,        0,               pixel, Bump},
    {D3DTSS_TEXCOORDINDEX,         0,               both,  VertexProgram},
    {D3DTSS_TEXTURETRANSFORMFLAGS, D3DTTFF_DISABLE, both,  Programs},
});

// A change makes its own sampler dirty, and nothing else.
constexpr std::array<StateInfo, sampler_state_count> sampler_states = by_number<sampler_state_count>({
    {D3DSAMP_ADDRESSU,      D3DTADDRESS_WRAP, pixel,  0},
    {D3DSAMP_ADDRESSV,      D3DTADDRESS_WRAP, pixel,  0},
    {D3DSAMP_ADDRESSW,      D3DTADDRESS_WRAP, pixel,  0},
    {D3DSAMP_BORDERCOLOR,   0,                pixel,  0},
    {D3DSAMP_MAGFILTER,     D3DTEXF_POINT,    pixel,  0},
    {D3DSAMP_MINFILTER,     D3DTEXF_POINT,    pixel,  0},
    {D3DSAMP_MIPFILTER,     D3DTEXF_NONE,     pixel,  0},
    {D3DSAMP_MIPMAPLODBIAS, 0,                pixel,  0},
    {D3DSAMP_MAXMIPLEVEL,   0,                pixel,  0},
    {D3DSAMP_MAXANISOTROPY, 1,                pixel,  0},
    {D3DSAMP_SRGBTEXTURE,   FALSE,            pixel,  0},
    {D3DSAMP_ELEMENTINDEX,  0,                pixel,  0},
    {D3DSAMP_DMAPOFFSET,    0,                vertex, 0},
});
// clang-format on

}  // namespace reglaze::d3d9
