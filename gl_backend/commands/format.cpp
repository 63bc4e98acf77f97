#include "gl_backend/commands/format.h"

#include "gl_backend/host/enum_table.h"

namespace reglaze::gl {
namespace {

using enum Format;
using enum Aspect;

struct Row {
    Format format;
    FormatLayout layout;
};

// clang-format off
constexpr Row rows[] = {
    //                     bytes block aspect        sRGB   renderable
    {None,                 { 1,  1,    Color,        false, false}},
    {R8,                   { 1,  1,    Color,        false, true}},
    {Rg8,                  { 2,  1,    Color,        false, true}},
    {Rgba8,                { 4,  1,    Color,        true,  true}},
    {Bgra8,                { 4,  1,    Color,        true,  true}},
    {R5G6B5,               { 2,  1,    Color,        false, true}},
    {A1R5G5B5,             { 2,  1,    Color,        false, true}},
    {A4R4G4B4,             { 2,  1,    Color,        false, true}},
    {R3G3B2,               { 1,  1,    Color,        false, false}},
    {A2R10G10B10,          { 4,  1,    Color,        false, true}},
    {A2B10G10R10,          { 4,  1,    Color,        false, true}},
    {R16,                  { 2,  1,    Color,        false, true}},
    {Rg16,                 { 4,  1,    Color,        false, true}},
    {Rgba16,               { 8,  1,    Color,        false, true}},
    {Rg8Signed,            { 2,  1,    Color,        false, false}},
    {Rgba8Signed,          { 4,  1,    Color,        false, false}},
    {Rg16Signed,           { 4,  1,    Color,        false, false}},
    {Rgba16Signed,         { 8,  1,    Color,        false, false}},
    {R16Float,             { 2,  1,    Color,        false, true}},
    {Rg16Float,            { 4,  1,    Color,        false, true}},
    {Rgba16Float,          { 8,  1,    Color,        false, true}},
    {R32Float,             { 4,  1,    Color,        false, true}},
    {Rg32Float,            { 8,  1,    Color,        false, true}},
    {Rgba32Float,          {16,  1,    Color,        false, true}},
    {Bc1,                  { 8,  4,    Color,        true,  false}},
    {Bc2,                  {16,  4,    Color,        true,  false}},
    {Bc3,                  {16,  4,    Color,        true,  false}},
    {Bc4,                  { 8,  4,    Color,        false, false}},
    {Bc5,                  {16,  4,    Color,        false, false}},
    {Depth16,              { 2,  1,    Depth,        false, true}},
    {Depth24Stencil8,      { 4,  1,    DepthStencil, false, true}},
    {Depth32Float,         { 4,  1,    Depth,        false, true}},
    {Depth32FloatStencil8, { 8,  1,    DepthStencil, false, true}},
};
// clang-format on
static_assert(is_indexed_by(rows, &Row::format));

}  // namespace

const FormatLayout& layout_of(Format format) { return rows[static_cast<size_t>(format)].layout; }

}  // namespace reglaze::gl
