#include "d3d8/resources/descriptions.h"

#include "d3d9/formats/format_table.h"
#include "d3d9/formats/texels.h"

namespace reglaze::d3d8 {
namespace {

UINT slice_size(D3DFORMAT format, UINT width, UINT height) {
    return static_cast<UINT>(d3d9::image_layout(*d3d9::find_format(format), width, height).slice_pitch);
}

}  // namespace

D3DSURFACE_DESC8 to_d3d8(const D3DSURFACE_DESC& desc) {
    return {.Format = desc.Format,
            .Type = desc.Type,
            .Usage = desc.Usage,
            .Pool = desc.Pool,
            .Size = slice_size(desc.Format, desc.Width, desc.Height),
            .MultiSampleType = desc.MultiSampleType,
            .Width = desc.Width,
            .Height = desc.Height};
}

D3DVOLUME_DESC8 to_d3d8(const D3DVOLUME_DESC& desc) {
    return {.Format = desc.Format,
            .Type = desc.Type,
            .Usage = desc.Usage,
            .Pool = desc.Pool,
            .Size = slice_size(desc.Format, desc.Width, desc.Height) * desc.Depth,
            .Width = desc.Width,
            .Height = desc.Height,
            .Depth = desc.Depth};
}

}  // namespace reglaze::d3d8
