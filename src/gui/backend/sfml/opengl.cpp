#include "gui/backend/sfml/opengl.hpp"

#include <imgui.h>

#include <SFML/OpenGL.hpp>
#include <span>

namespace satisfice::gui {
namespace {

GLuint new_texture() {
  GLuint texture = 0;
  glGenTextures(1, &texture);
  return texture;
}

void fill_texture(GLuint texture, int width, int height, const void* opacities) {
  glBindTexture(GL_TEXTURE_2D, texture);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
  glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
  glTexImage2D(GL_TEXTURE_2D, 0, GL_ALPHA, width, height, 0, GL_ALPHA, GL_UNSIGNED_BYTE, opacities);
}

#if IMGUI_VERSION_NUM >= 19200  // Letters came to be rasterised as they are needed.

void upload_textures() {
  for (ImTextureData* texture : ImGui::GetPlatformIO().Textures) {
    if (texture->Status == ImTextureStatus_WantCreate) texture->SetTexID(new_texture());
    const auto name = static_cast<GLuint>(texture->TexID);
    if (texture->Status == ImTextureStatus_WantCreate ||
        texture->Status == ImTextureStatus_WantUpdates) {
      fill_texture(name, texture->Width, texture->Height, texture->GetPixels());
      texture->SetStatus(ImTextureStatus_OK);
    } else if (texture->Status == ImTextureStatus_WantDestroy && texture->UnusedFrames > 0) {
      glDeleteTextures(1, &name);
      texture->SetTexID(ImTextureID_Invalid);
      texture->SetStatus(ImTextureStatus_Destroyed);
    }
  }
}

void bind_texture(const ImDrawCmd& command) {
  glBindTexture(GL_TEXTURE_2D, static_cast<GLuint>(command.GetTexID()));
}

#else

void upload_textures() {
  static const GLuint texture = new_texture();
  ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
  if (atlas.TexPixelsAlpha8 == nullptr) return;
  fill_texture(texture, atlas.TexWidth, atlas.TexHeight, atlas.TexPixelsAlpha8);
  atlas.ClearTexData();
}

void bind_texture(const ImDrawCmd& /*command*/) {}  // There is only one, and it stays bound.

#endif

std::span<ImDrawList* const> lists_of(const ImDrawData& frame) {
#if IMGUI_VERSION_NUM >= 18980
  return {frame.CmdLists.begin(), frame.CmdLists.end()};
#else
  return {frame.CmdLists, frame.CmdLists + frame.CmdListsCount};
#endif
}

/// ImGui's own OpenGL 2 renderer ignores vertex offsets, and so garbles a panel with more than
/// 65,536 vertices, as a large tree has.
void render_list(const ImDrawList& list, float window_height) {
  for (const ImDrawCmd& command : list.CmdBuffer) {
    const ImVec4 clip = command.ClipRect;
    if (command.ElemCount == 0 || clip.z <= clip.x || clip.w <= clip.y) continue;
    const ImDrawVert& first = list.VtxBuffer[static_cast<int>(command.VtxOffset)];
    glVertexPointer(2, GL_FLOAT, sizeof first, &first.pos);
    glTexCoordPointer(2, GL_FLOAT, sizeof first, &first.uv);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof first, &first.col);
    bind_texture(command);
    glScissor(clip.x, window_height - clip.w, clip.z - clip.x, clip.w - clip.y);
    glDrawElements(GL_TRIANGLES, command.ElemCount,
                   sizeof(ImDrawIdx) == 2 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
                   list.IdxBuffer.Data + command.IdxOffset);
  }
}

}  // namespace

void render_frame(Colour ground) {
  const ImDrawData& frame = *ImGui::GetDrawData();
  glViewport(0, 0, frame.DisplaySize.x, frame.DisplaySize.y);
  glDisable(GL_SCISSOR_TEST);
  glClearColor(ground.red, ground.green, ground.blue, 1);
  glClear(GL_COLOR_BUFFER_BIT);

  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(0, frame.DisplaySize.x, frame.DisplaySize.y, 0, -1, 1);
  for (const GLenum feature : {GL_BLEND, GL_SCISSOR_TEST, GL_TEXTURE_2D}) glEnable(feature);
  for (const GLenum array : {GL_VERTEX_ARRAY, GL_TEXTURE_COORD_ARRAY, GL_COLOR_ARRAY}) {
    glEnableClientState(array);
  }
  glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
  upload_textures();
  for (const ImDrawList* list : lists_of(frame)) render_list(*list, frame.DisplaySize.y);
}

}  // namespace satisfice::gui
